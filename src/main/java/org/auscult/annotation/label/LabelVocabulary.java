package org.auscult.annotation.label;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.auscult.base.RefusedException;
import org.auscult.corpus.Labels;
import org.auscult.corpus.text.Words;

/** The labels that regions can have. */
public record LabelVocabulary(List<SoundLabel> labels) {
    /** How other programs and the public datasets spell the built-in labels. */
    private static final Map<String, List<String>> SPELLINGS = Map.ofEntries(
            Map.entry("normal", List.of(SoundLabel.BREATH_CYCLE)),
            Map.entry("cycle", List.of(SoundLabel.BREATH_CYCLE)),
            Map.entry("breath", List.of(SoundLabel.BREATH_CYCLE)),
            Map.entry("inhalation", List.of(SoundLabel.INSPIRATION)),
            Map.entry("exhalation", List.of(SoundLabel.EXPIRATION)),
            Map.entry("wheezes", List.of(Labels.WHEEZE)),
            Map.entry("wheezing", List.of(Labels.WHEEZE)),
            Map.entry("rhonchi", List.of("rhonchus")),
            Map.entry("crackles", List.of(Labels.CRACKLE)),
            Map.entry("fine-crackles", List.of("fine-crackle")),
            Map.entry("coarse-crackles", List.of("coarse-crackle")),
            Map.entry("wheeze-crackle", List.of(Labels.WHEEZE, Labels.CRACKLE)),
            Map.entry("artifact", List.of("artefact")));

    boolean has(String slug) {
        return find(slug).isPresent();
    }

    String nameOf(String slug) {
        return find(slug).orElseThrow().getName();
    }

    /** The slugs of the labels that a text stands for; none if it is unknown. */
    public List<String> meaningOf(String text) {
        String slug = Words.slug(text);
        return has(slug) ? List.of(slug) : SPELLINGS.getOrDefault(slug, List.of());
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
