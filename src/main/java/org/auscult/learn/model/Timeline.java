package org.auscult.learn.model;

import java.util.List;
import org.auscult.corpus.Segment;
import org.auscult.sound.TimeSpan;

/**
 * Probabilities over time.
 *
 * @param step the seconds that each entry covers
 */
public record Timeline(List<double[]> probabilities, double step) {

    /** A stretch where a finding was heard, with its highest probability. */
    public record Event(String finding, TimeSpan span, double probability) {}

    Event event(Segment marked, int index) {
        int from = Math.min(
                probabilities.size() - 1, (int) Math.round(marked.span().start() / step));
        int to = Math.clamp(Math.round(marked.span().end() / step), from + 1, probabilities.size());
        double peak = probabilities.subList(from, to).stream()
                .mapToDouble(one -> one[index])
                .max()
                .orElseThrow();
        return new Event(marked.label(), marked.span(), peak);
    }
}
