package org.auscult.base;

import java.text.Normalizer;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Tidies what people type before it is stored, and words values for messages. */
public final class Text {

    /** PostgreSQL cannot store NUL, and XML, from which reports are made, cannot hold the others. */
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF&&[^\\n\\t]]");

    private static final int LONGEST_QUOTE = 100;
    private static final int LONGEST_ERROR = 2000;

    private Text() {}

    /** A value as an error names it: in quotation marks, and cut off if it is long. */
    public static String quoted(@Nullable String value) {
        return '"' + withoutMiddle(String.valueOf(value), LONGEST_QUOTE) + '"';
    }

    /** An error that may hold a value of any length. Its start and end, which name the cause, are kept. */
    public static String shortened(String error) {
        return withoutMiddle(error, LONGEST_ERROR);
    }

    /** Such as "1 file" or "2 files". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static String withoutMiddle(String text, int longest) {
        return text.length() <= longest ? text : tidy(StringUtils.abbreviateMiddle(text, "…", longest));
    }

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
