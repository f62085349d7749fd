package org.auscult.base;

import static java.util.Objects.requireNonNullElse;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.text.UnicodeSet;
import com.ibm.icu.text.UnicodeSetSpanner;
import java.text.Bidi;
import java.text.Normalizer;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Tidies what people type before it is stored, and words values for messages. */
public final class Text {

    /** PostgreSQL cannot store NUL, and XML, from which reports are made, cannot hold the others. */
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF&&[^\\n\\t]]");

    /** Embeddings, overrides and isolates, which can draw 89 as 98. */
    private static final Pattern REORDERING = Pattern.compile("[\\u202A-\\u202E\\u2066-\\u2069]");

    private static final UnicodeSet INVISIBLE = new UnicodeSet("[:Default_Ignorable_Code_Point:]").freeze();
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}\\u2800]+");
    private static final Pattern DASH = Pattern.compile("[\\u2010-\\u2013\\u2212]");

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
        String printable = UNPRINTABLE.matcher(requireNonNullElse(text, "")).replaceAll("");
        String tidy = Normalizer.normalize(REORDERING.matcher(printable).replaceAll(""), Normalizer.Form.NFC);
        return visible(tidy).isEmpty() ? "" : tidy.strip();
    }

    /** For a record number: one line, without the invisible characters, spaces and dashes that differ only in their code. */
    public static String identifier(@Nullable String text) {
        return tidy(DASH.matcher(visible(tidy(text))).replaceAll("-"));
    }

    /** Equal for names that differ only in letter case, or in what {@link #identifier} removes. */
    public static String key(String name) {
        return UCharacter.foldCase(identifier(name), true);
    }

    private static String visible(String text) {
        return SPACES.matcher(new UnicodeSetSpanner(INVISIBLE).deleteFrom(text))
                .replaceAll(" ")
                .strip();
    }

    /** For a user's text within a line, whose other words and numbers it would reorder if it runs from right to left. */
    public static String isolated(String text) {
        String plain = REORDERING.matcher(text).replaceAll("");
        return Bidi.requiresBidi(plain.toCharArray(), 0, plain.length()) ? '\u2068' + plain + '\u2069' : plain;
    }
}
