package org.auscult.learn.paper;

import java.util.List;
import java.util.SequencedMap;
import java.util.stream.Stream;
import org.auscult.learn.data.SplitUnit;
import org.auscult.learn.evaluation.Estimate;
import org.auscult.learn.evaluation.Metric;
import org.auscult.learn.evaluation.Scores;

/**
 * How an experiment came out under one split.
 *
 * @param byNetwork in the order of their training; the last is the vote or the fusion, if there is one
 */
public record Reproduction(
        Experiment experiment, SplitUnit split, SequencedMap<String, Scores> byNetwork, List<Scores> withoutAudio) {
    public Scores ofSystem() {
        return byNetwork.lastEntry().getValue();
    }

    /** The best guess without the audio. */
    public double toBeat(Metric metric) {
        return withoutAudio.stream()
                .flatMap(scores -> Stream.ofNullable(scores.overall().get(metric)))
                .mapToDouble(Estimate::value)
                .max()
                .orElse(Double.NaN);
    }
}
