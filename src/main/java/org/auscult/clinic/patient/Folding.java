package org.auscult.clinic.patient;

import com.ibm.icu.text.Transliterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reduces text to what a search compares: no case, accents or apostrophes, and words apart by one space. */
public final class Folding {

    private static final Transliterator PLAIN =
            Transliterator.getInstance("NFKD; [:Mn:] Remove; Latin-ASCII; Lower; NFC");

    private Folding() {}

    public static synchronized String fold(String text) {
        return PLAIN.transliterate(text)
                .replace('ς', 'σ')
                .replace("'", "")
                .replaceAll("[^\\p{L}\\p{M}\\p{N}]+", " ")
                .strip();
    }

    /** In alphabetical order of words, so that swapping the family and given names changes nothing. */
    public static String name(PatientDetails details) {
        return words(details.name()).stream().sorted().collect(Collectors.joining(" "));
    }

    /** The letters and digits of the record number. */
    public static String number(PatientDetails details) {
        return fold(details.mrn()).replace(" ", "");
    }

    public static List<String> words(String text) {
        return Pattern.compile(" ")
                .splitAsStream(fold(text))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
