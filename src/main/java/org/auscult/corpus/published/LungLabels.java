package org.auscult.corpus.published;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import org.auscult.corpus.Labels;
import org.auscult.corpus.MarkedSpan;
import org.auscult.corpus.Segment;
import org.auscult.corpus.annotation.Annotation;
import org.jspecify.annotations.Nullable;

/** Makes the labels of the lung datasets, whose findings are wheezes and crackles. */
final class LungLabels {

    private LungLabels() {}

    static Set<String> findings(boolean wheeze, boolean crackle) {
        if (wheeze) {
            return crackle ? Set.of(Labels.WHEEZE, Labels.CRACKLE) : Set.of(Labels.WHEEZE);
        }
        return crackle ? Set.of(Labels.CRACKLE) : Set.of();
    }

    /** @param wholeBreaths whether each region is a breath from its start */
    static Labels timed(@Nullable String diagnosis, Annotation annotation, boolean wholeBreaths) {
        List<MarkedSpan> spans = annotation.regions().stream()
                .map(region -> new MarkedSpan(region.span(), findings(region.hasWheeze(), region.hasCrackle())))
                .toList();
        Set<String> heard =
                spans.stream().flatMap(span -> span.findings().stream()).collect(toSet());
        List<Segment> breaths = spans.stream()
                .map(marked -> new Segment(marked.span(), Segment.BREATH))
                .toList();
        return new Labels(diagnosis, heard, spans, false, wholeBreaths ? Segment.inSequence(breaths) : null, null);
    }
}
