package org.auscult.corpus;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.regex.Pattern;

/** Turns a typed diagnosis into a class name, so that the ways of typing one diagnosis give one class. */
final class DiagnosisCells {

    /** These describe the diagnosis before them, as in "Pneumonia, severe". */
    private static final String QUALIFIER = "mild|moderate|severe|non-?severe|acute|chronic|stable|unspecified|viral"
            + "|bacterial|left|right|bilateral|suspected|exacerbation|exacerbated|(grade|stage|type|gold|nyha) \\w+";

    /** Not within brackets, a number, a grade such as III/VI, or an abbreviation such as s/p. */
    private static final Pattern BETWEEN_DIAGNOSES = Pattern.compile("(?i)(?:[,;|\\n](?!\\h*(?:" + QUALIFIER
            + ")\\h*(?:$|[,;]))|(?<!\\b\\p{L})/(?!(?:\\p{L}|vi|iv)\\b))(?!\\d)(?![^(]{0,100}\\))");

    /** Alphabetical, except that KAUH's classes have heart failure first, and a table's should pool with them. */
    private static final Comparator<String> ORDER = Comparator.comparing((String name) -> !name.equals("heart-failure"))
            .thenComparing(Comparator.naturalOrder());

    private DiagnosisCells() {}

    /** Empty if the cell has no letter or digit. */
    static String className(String cell) {
        // Signs would vanish from a slug, and join COVID+ with COVID-, or -1 with 1.
        String spelt = cell.replaceFirst("^([-−+]?\\d+)[.,]0+$", "$1")
                .replaceFirst("\\+\\)?$", " positive")
                .replaceFirst("[-−–]\\)?$", " negative")
                .replaceFirst("^[-−](?=\\d)", "minus ");
        return Pattern.compile("\\+")
                .splitAsStream(
                        Vocabulary.diagnosis(BETWEEN_DIAGNOSES.matcher(spelt).replaceAll("+")))
                .distinct()
                .sorted(ORDER)
                .collect(joining("+"));
    }
}
