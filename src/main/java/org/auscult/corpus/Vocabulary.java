package org.auscult.corpus;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.auscult.corpus.annotation.Annotation;
import org.auscult.corpus.text.Numbers;
import org.auscult.corpus.text.Words;
import org.jspecify.annotations.Nullable;

/** The names that all sources share, so that their recordings can be pooled. */
final class Vocabulary {

    static final String HEALTHY = "healthy";
    static final String COVID = "covid-19";
    static final String NEGATIVE = "negative";
    static final String FEMALE = "female";
    static final String MALE = "male";

    private static final Pattern AND = Pattern.compile("(?i)[+&]|\\band\\b");

    private Vocabulary() {}

    /** A slug for each diagnosis in the text, joined by {@code +}. */
    static String diagnosis(String text) {
        return diagnosis(text, Map.of());
    }

    static String diagnosis(String text, Map<String, String> spellings) {
        return AND.splitAsStream(text)
                .map(Words::slug)
                .filter(slug -> !slug.isEmpty())
                .map(slug -> spellings.getOrDefault(slug, slug))
                .collect(joining("+"));
    }

    static @Nullable String sex(String text) {
        return switch (Words.slug(text)) {
            case "f", "female", "woman", "girl" -> FEMALE;
            case "m", "male", "man", "boy" -> MALE;
            default -> null;
        };
    }

    static @Nullable Double age(String text) {
        return Numbers.parse(Words.trim(text))
                .filter(years -> years >= 0 && years <= 125)
                .orElse(null);
    }

    static Set<String> findings(boolean wheeze, boolean crackle) {
        if (wheeze) {
            return crackle ? Set.of(Labels.WHEEZE, Labels.CRACKLE) : Set.of(Labels.WHEEZE);
        }
        return crackle ? Set.of(Labels.CRACKLE) : Set.of();
    }

    static Labels timedLabels(@Nullable String diagnosis, Annotation annotation) {
        List<MarkedSpan> spans = annotation.regions().stream()
                .map(region -> new MarkedSpan(region.span(), findings(region.hasWheeze(), region.hasCrackle())))
                .toList();
        Set<String> heard =
                spans.stream().flatMap(span -> span.findings().stream()).collect(toSet());
        return new Labels(diagnosis, heard, spans, false);
    }
}
