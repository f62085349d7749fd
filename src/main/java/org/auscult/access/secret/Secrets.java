package org.auscult.access.secret;

import java.security.SecureRandom;
import java.util.HexFormat;

public final class Secrets {

    private static final SecureRandom RANDOM = new SecureRandom();

    private Secrets() {}

    /** 160 random bits in hexadecimal, which is safe in an address, a header and a command line. */
    public static String generate() {
        return HexFormat.of().formatHex(bytes());
    }

    static byte[] bytes() {
        byte[] bytes = new byte[20];
        RANDOM.nextBytes(bytes);
        return bytes;
    }
}
