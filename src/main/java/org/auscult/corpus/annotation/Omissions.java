package org.auscult.corpus.annotation;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.auscult.label.TimedLabel;

/** Collects a message for each thing that a format cannot hold. */
final class Omissions {

    private final Annotation annotation;
    private final List<String> sentences = new ArrayList<>();

    Omissions(Annotation annotation) {
        this.annotation = annotation;
    }

    void add(String sentence) {
        sentences.add(sentence);
    }

    /** Ends a sentence with the labels of these regions, if there are any. */
    void add(String beginning, Stream<TimedLabel> regions) {
        String labels =
                regions.map(region -> "\"" + region.label() + "\"").distinct().collect(joining(", "));
        if (!labels.isEmpty()) {
            add(beginning + ": " + labels + ".");
        }
    }

    void bands() {
        add(
                "The format holds no frequencies, so they are left out for",
                annotation.regions().stream().filter(region -> region.band() != null));
    }

    void recordLabel() {
        if (annotation.recordLabel() != null) {
            add("The format has no label for the whole recording, so \"" + annotation.recordLabel()
                    + "\" is left out.");
        }
    }

    Export with(String text) {
        return new Export(text, sentences);
    }
}
