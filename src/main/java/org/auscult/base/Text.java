package org.auscult.base;

import java.text.Normalizer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tidies what people type before it is stored. */
public final class Text {

    /** PostgreSQL cannot store NUL, and XML, from which reports are made, cannot hold the others. */
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF&&[^\\n\\t]]");

    private Text() {}

    public static String required(@Nullable String text, String what, int longest) {
        String tidy = optional(text, what, longest);
        if (tidy.isEmpty()) {
            throw RefusedException.invalid("The " + what + " is missing.");
        }
        return tidy;
    }

    public static String optional(@Nullable String text, String what, int longest) {
        String tidy = tidy(text);
        if (tidy.length() > longest) {
            throw RefusedException.invalid("The " + what + " is longer than " + longest + " characters.");
        }
        return tidy;
    }

    public static String tidy(@Nullable String text) {
        return text == null
                ? ""
                : Normalizer.normalize(UNPRINTABLE.matcher(text).replaceAll(""), Normalizer.Form.NFC)
                        .strip();
    }
}
