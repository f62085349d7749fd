package org.auscult.learn.output;

import java.util.List;
import org.apache.commons.math3.util.Precision;
import org.auscult.label.TimedLabel;
import org.auscult.learn.data.Classes;
import org.auscult.sound.TimeSpan;

/**
 * An ensemble's answer for each step of a recording.
 *
 * @param logits by step and channel
 * @param probabilities by step and class, calibrated
 * @param step the seconds that a step lasts
 */
public record Frames(List<double[]> logits, List<double[]> probabilities, double step) {
    /** With the highest probability that the class of this index has in it. */
    TimedLabel event(TimeSpan span, Classes classes, int index) {
        int from = Math.min(probabilities.size() - 1, (int) Math.round(span.start() / step));
        int to = Math.clamp(Math.round(span.end() / step), from + 1, probabilities.size());
        double peak = probabilities.subList(from, to).stream()
                .mapToDouble(one -> one[index])
                .max()
                .orElseThrow();
        return new TimedLabel(span, classes.names().get(index)).withProbability(Precision.round(peak, 6));
    }
}
