package org.auscult.corpus.vocabulary;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.Map;
import java.util.regex.Pattern;
import org.auscult.corpus.text.Words;

/** Spells diagnoses as the class names that all sources share, so that their recordings can be pooled. */
public final class ClassNames {

    public static final String HEALTHY = "healthy";
    public static final String COVID = "covid-19";
    public static final String NEGATIVE = "negative";

    private static final Pattern AND = Pattern.compile("(?i)[+&]|\\band\\b");

    /** These describe the diagnosis before them, as in "Pneumonia, severe". */
    private static final String QUALIFIER = "mild|moderate|severe|non-?severe|acute|chronic|stable|unspecified|viral"
            + "|bacterial|left|right|bilateral|suspected|exacerbation|exacerbated|(grade|stage|type|gold|nyha) \\w+";

    /** Not within brackets, a number, a grade such as III/VI, or an abbreviation such as s/p. */
    private static final Pattern BETWEEN_DIAGNOSES = Pattern.compile("(?i)(?:[,;|\\n](?!\\h*(?:" + QUALIFIER
            + ")\\h*(?:$|[,;]))|(?<!\\b\\p{L})/(?!(?:\\p{L}|vi|iv)\\b))(?!\\d)(?![^(]{0,100}\\))");

    /** Alphabetical, except that KAUH's classes have heart failure first, and a table's should pool with them. */
    private static final Comparator<String> ORDER = Comparator.comparing((String name) -> !name.equals("heart-failure"))
            .thenComparing(Comparator.naturalOrder());

    private ClassNames() {}

    /** A slug for each diagnosis in the text, joined by {@code +}. */
    public static String of(String text) {
        return of(text, Map.of());
    }

    public static String of(String text, Map<String, String> spellings) {
        return AND.splitAsStream(text)
                .map(Words::slug)
                .filter(slug -> !slug.isEmpty())
                .map(slug -> spellings.getOrDefault(slug, slug))
                .collect(joining("+"));
    }

    /** For a cell that someone typed: the ways of typing one diagnosis, or of listing two, give one class. */
    public static String ofCell(String cell) {
        // Signs would vanish from a slug, and join COVID+ with COVID-, or -1 with 1.
        String spelt = cell.replaceFirst("^([-−+]?\\d+)[.,]0+$", "$1")
                .replaceFirst("\\+\\)?$", " positive")
                .replaceFirst("[-−–]\\)?$", " negative")
                .replaceFirst("^[-−](?=\\d)", "minus ");
        return Pattern.compile("\\+")
                .splitAsStream(of(BETWEEN_DIAGNOSES.matcher(spelt).replaceAll("+")))
                .distinct()
                .sorted(ORDER)
                .collect(joining("+"));
    }

    public static boolean isNone(String name) {
        return name.matches("|unlabell?ed");
    }
}
