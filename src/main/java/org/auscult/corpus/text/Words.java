package org.auscult.corpus.text;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Normalises typed text for comparison: spaces, letter case and punctuation. */
public final class Words {

    private static final Pattern MARGINS = Pattern.compile("^[\\s\\h\\u200B\\uFEFF]+|(?<![\\s\\h])[\\s\\h\\u200B]++$");
    private static final Pattern NOT_A_WORD = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");

    private Words() {}

    /** Removes the spaces around a text, no-break and zero-width ones included. */
    public static String trim(String text) {
        return MARGINS.matcher(text).replaceAll("");
    }

    /** Lower case, with one spelling for each accent and for full-width letters. */
    public static String fold(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }

    /** The words of a text in lower case, joined by hyphens: {@code Heart Failure} is {@code heart-failure}. */
    public static String slug(String text) {
        return NOT_A_WORD
                .splitAsStream(fold(text))
                .filter(word -> !word.isEmpty())
                .collect(joining("-"));
    }
}
