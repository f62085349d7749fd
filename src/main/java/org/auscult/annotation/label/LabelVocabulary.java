package org.auscult.annotation.label;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.auscult.base.RefusedException;
import org.auscult.corpus.text.Words;
import org.auscult.label.Finding;

/** The labels that regions can have. */
public record LabelVocabulary(List<SoundLabel> labels) {
    /** How other programs and the public datasets spell the built-in labels that are no {@link Finding}. */
    private static final Map<String, String> SPELLINGS = Map.of(
            "normal",
            SoundLabel.BREATH_CYCLE,
            "cycle",
            SoundLabel.BREATH_CYCLE,
            "breath",
            SoundLabel.BREATH_CYCLE,
            "inhalation",
            SoundLabel.INSPIRATION,
            "inhale",
            SoundLabel.INSPIRATION,
            "exhalation",
            SoundLabel.EXPIRATION,
            "exhale",
            SoundLabel.EXPIRATION,
            "fine-crackles",
            "fine-crackle",
            "coarse-crackles",
            "coarse-crackle",
            "artifact",
            "artefact");

    /** The clinic's labels by group, with one more for each finding that models learn and that has none. */
    public static LabelVocabulary of(List<SoundLabel> stored) {
        var own = new LabelVocabulary(stored);
        Stream<SoundLabel> learned = Arrays.stream(Finding.values())
                .filter(finding -> finding.learnedAs().isPresent() && !own.has(finding.slug()))
                .map(SoundLabel::new);
        return new LabelVocabulary(Stream.concat(stored.stream(), learned)
                .sorted(Comparator.comparing(SoundLabel::getGroup))
                .toList());
    }

    boolean has(String slug) {
        return find(slug).isPresent();
    }

    String nameOf(String slug) {
        return find(slug).orElseThrow().getName();
    }

    /** The slugs of the labels that a text stands for; none if it is unknown. */
    public List<String> meaningOf(String text) {
        String[] parts = text.split("\\+");
        List<String> each = Arrays.stream(parts)
                .flatMap(part -> labelCalled(Words.slug(part)).stream())
                .toList();
        return labelCalled(Words.slug(text)).map(List::of).orElse(each.size() == parts.length ? each : List.of());
    }

    private Optional<String> labelCalled(String slug) {
        return Stream.of(
                        slug,
                        SPELLINGS.get(slug),
                        Finding.called(slug).map(Finding::slug).orElse(null))
                .filter(Objects::nonNull)
                .filter(this::has)
                .findFirst();
    }

    void requireRoomFor(SoundLabel added) {
        List<String> same = meaningOf(added.getSlug());
        if (!same.isEmpty()) {
            throw RefusedException.conflict("There is already a label for that: " + nameOf(same.getFirst()) + ".");
        }
        for (SoundLabel label : labels) {
            if (label.getKey() != null && label.getKey().equals(added.getKey())) {
                throw RefusedException.conflict("The key " + label.getKey() + " is taken by " + label.getName() + ".");
            }
        }
    }

    private Optional<SoundLabel> find(String slug) {
        return labels.stream().filter(label -> label.getSlug().equals(slug)).findFirst();
    }
}
