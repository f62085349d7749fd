package org.auscult.corpus.published;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import org.auscult.corpus.Labels;
import org.auscult.corpus.annotation.Annotation;
import org.auscult.corpus.annotation.LabelText;
import org.auscult.label.Finding;
import org.auscult.label.TimedLabel;
import org.jspecify.annotations.Nullable;

/** Makes the labels of the lung datasets, whose findings are wheezes and crackles. */
final class LungLabels {

    private LungLabels() {}

    static Set<String> findings(boolean wheeze, boolean crackle) {
        if (wheeze) {
            return crackle ? Set.of(Finding.WHEEZE.slug(), Finding.CRACKLE.slug()) : Set.of(Finding.WHEEZE.slug());
        }
        return crackle ? Set.of(Finding.CRACKLE.slug()) : Set.of();
    }

    /** @param wholeBreaths whether each region is a breath from its start */
    static Labels timed(@Nullable String diagnosis, Annotation annotation, boolean wholeBreaths) {
        List<TimedLabel> spans = annotation.regions().stream()
                .map(region -> TimedLabel.ofFindings(region.span(), LabelText.findingsOf(region)))
                .toList();
        Set<String> heard =
                spans.stream().flatMap(span -> span.findings().stream()).collect(toSet());
        List<TimedLabel> breaths = spans.stream()
                .map(marked -> new TimedLabel(marked.span(), TimedLabel.BREATH))
                .toList();
        return new Labels(diagnosis, heard, spans, false, wholeBreaths ? TimedLabel.inSequence(breaths) : null, null);
    }
}
