package org.auscult.access.secret;

import com.nulabinc.zxcvbn.Zxcvbn;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import org.apache.commons.lang3.StringUtils;
import org.auscult.base.RefusedException;
import org.jspecify.annotations.Nullable;

/** PBKDF2 with HMAC-SHA-256. A hash holds its own cost, so the cost can rise without locking anyone out. */
public final class Passwords {

    private static final int SHORTEST = 12;
    private static final int LONGEST = 256;

    /** zxcvbn's score for more than 10^8 guesses. */
    private static final int LOWEST_SCORE = 3;

    /** zxcvbn's time grows faster than the length. */
    private static final int MEASURED = 64;

    private static final String CLINIC_WORDS = "auscult clinic hospital physician specialist admin stethoscope";
    private static final int ITERATIONS = 600_000;
    private static final String ALGORITHM = "PBKDF2WithHmacSHA256";

    private Passwords() {}

    /** Refuses a password that is easy to guess, also from the names of its owner. */
    public static void requireStrong(String password, String names) {
        if (password.length() < SHORTEST || password.length() > LONGEST) {
            throw RefusedException.invalid("A password needs from " + SHORTEST + " to " + LONGEST + " characters.");
        }
        List<String> known = List.of((names + " " + CLINIC_WORDS).split("[^\\p{L}\\p{N}]+"));
        if (new Zxcvbn().measure(StringUtils.left(password, MEASURED), known).getScore() < LOWEST_SCORE) {
            throw RefusedException.invalid(
                    "This password is common, or easy to guess. A few unrelated words make a good one.");
        }
    }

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
