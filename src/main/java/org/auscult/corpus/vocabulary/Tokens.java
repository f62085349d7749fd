package org.auscult.corpus.vocabulary;

import java.text.Normalizer;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.auscult.corpus.text.Words;

/** Prepares typed text for comparison with lists of words. */
final class Tokens {

    /** A longer text is no label or file name, and is not interpreted. */
    static final int LONGEST_TEXT = 1000;

    private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern ACCENT = Pattern.compile("\\p{M}");

    private Tokens() {}

    /** In lower case without accents, and with the words of {@code NoWheeze} apart. */
    static String plain(String text) {
        String folded = Words.fold(CAMEL_HUMP.matcher(text).replaceAll(" "));
        return ACCENT.matcher(Normalizer.normalize(folded, Normalizer.Form.NFD)).replaceAll("");
    }

    static Set<String> setOf(String words) {
        return Set.copyOf(List.of(words.strip().split("\\s+")));
    }

    /** The word at an index; empty outside the list. */
    static String at(List<String> words, int index) {
        return index >= 0 && index < words.size() ? words.get(index) : "";
    }
}
