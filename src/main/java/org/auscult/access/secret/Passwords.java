package org.auscult.access.secret;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.HexFormat;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import org.jspecify.annotations.Nullable;

/** PBKDF2 with HMAC-SHA-256. A hash holds its own cost, so the cost can rise without locking anyone out. */
public final class Passwords {

    private static final int ITERATIONS = 600_000;
    private static final String ALGORITHM = "PBKDF2WithHmacSHA256";

    private Passwords() {}

    public static String hash(String password) {
        return hash(password, ITERATIONS, Secrets.generate());
    }

    /** Takes as long without a hash as with one, so that the time does not tell which accounts exist. */
    public static boolean matches(String password, @Nullable String hash) {
        if (hash == null) {
            hash(password, ITERATIONS, "no account");
            return false;
        }
        String[] parts = hash.split(":", -1);
        return MessageDigest.isEqual(bytes(hash), bytes(hash(password, Integer.parseInt(parts[1]), parts[2])));
    }

    static String hash(String password, int iterations, String salt) {
        try {
            var spec = new PBEKeySpec(password.toCharArray(), bytes(salt), iterations, 256);
            byte[] key =
                    SecretKeyFactory.getInstance(ALGORITHM).generateSecret(spec).getEncoded();
            return String.join(
                    ":",
                    ALGORITHM,
                    String.valueOf(iterations),
                    salt,
                    HexFormat.of().formatHex(key));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every Java platform has " + ALGORITHM, e);
        }
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
