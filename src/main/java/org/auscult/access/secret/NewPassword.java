package org.auscult.access.secret;

import com.nulabinc.zxcvbn.Zxcvbn;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.auscult.base.Inputs;

/**
 * A password as it is chosen, typed twice.
 *
 * @param names its owner's, from which it must not be easy to guess
 */
public record NewPassword(
        @Size(min = 12, max = 256, message = "A password needs from {min} to {max} characters.")
        String password,

        String repeated,
        String names) {

    /** zxcvbn's score for more than 10^8 guesses. */
    private static final int LOWEST_SCORE = 3;

    /** zxcvbn's time grows faster than the length. */
    private static final int MEASURED = 64;

    private static final String CLINIC_WORDS = "auscult clinic hospital physician specialist admin stethoscope";

    /** Refuses with all that is wrong with it. */
    public String checked() {
        return Inputs.requireValid(this).password;
    }

    @AssertTrue(message = "This password is common, or easy to guess. A few unrelated words make a good one.")
    boolean isHardToGuess() {
        List<String> known = List.of((names + " " + CLINIC_WORDS).split("[^\\p{L}\\p{N}]+"));
        return password.isEmpty()
                || new Zxcvbn()
                                .measure(StringUtils.left(password, MEASURED), known)
                                .getScore()
                        >= LOWEST_SCORE;
    }

    @AssertTrue(message = "The two passwords differ.")
    boolean isRepeated() {
        return password.equals(repeated);
    }

    @Override
    public String toString() {
        return "A new password";
    }
}
