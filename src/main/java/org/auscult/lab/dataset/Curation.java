package org.auscult.lab.dataset;

import jakarta.validation.Valid;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.auscult.base.JsonConverter;
import org.auscult.base.RefusedException;
import org.auscult.base.Text;
import org.auscult.corpus.text.Words;
import org.auscult.corpus.vocabulary.ClassNames;
import org.auscult.label.ClassMapping;
import org.hibernate.annotations.Immutable;
import org.hibernate.validator.constraints.Range;
import org.jspecify.annotations.Nullable;

/**
 * The choices that make a dataset.
 *
 * @param annotations whether the specialists' agreed results count
 * @param reviews whether the reviews that physicians released count
 * @param classes new names for labels, which can merge classes; an empty name leaves the label out
 * @param publishedSplit whether a split that came with an import is kept
 * @param testPercent the share of the other patients that is kept for testing
 */
public record Curation(
        List<UUID> imports,
        boolean annotations,
        boolean reviews,
        @Valid Filter filter,
        Map<String, String> classes,
        boolean publishedSplit,

        @Range(min = 5, max = 50, message = "The share of patients for testing must be from {min} to {max} percent.")
        int testPercent)
        implements Serializable {

    public static final int USUAL_TEST_PERCENT = 20;

    /** Where a new dataset starts: every label that the clinic has made, and no import. */
    public static final Curation OF_THE_CLINIC =
            new Curation(List.of(), true, true, Filter.NONE, Map.of(), true, USUAL_TEST_PERCENT);

    public Curation {

        imports = imports.stream().distinct().toList();
        Map<String, String> tidy = new TreeMap<>();
        classes.forEach((label, name) -> tidy.put(ClassNames.of(label), className(name)));
        tidy.entrySet().removeIf(name -> name.getValue().equals(usualClassOf(name.getKey())));
        classes = tidy;
    }

    Curation without(UUID importId) {
        return new Curation(
                imports.stream().filter(id -> !id.equals(importId)).toList(),
                annotations,
                reviews,
                filter,
                classes,
                publishedSplit,
                testPercent);
    }

    /** Empty if the label is left out. */
    public String classOf(String label) {
        return classes.getOrDefault(label, usualClassOf(label));
    }

    /** No diagnosis is not the same as health, so it counts only once someone has chosen its class. */
    private static String usualClassOf(String label) {
        return label.equals(ClassMapping.NO_DIAGNOSIS) ? "" : label;
    }

    private static String className(@Nullable String typed) {
        String text = Text.optional(typed, "class name", 100);
        if (!text.isEmpty() && Words.slug(text).isEmpty()) {
            throw RefusedException.invalid("The class name " + Text.quoted(text) + " has no letter or digit.");
        }
        return ClassNames.of(text);
    }

    @Immutable
    public static class Converter extends JsonConverter<Curation> {}
}
