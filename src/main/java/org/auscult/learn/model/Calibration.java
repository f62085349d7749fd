package org.auscult.learn.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.auscult.learn.Probabilities;
import org.auscult.learn.data.Classes;

/**
 * From logits to probabilities and decisions, as fitted on validation patients. Each member is calibrated before the
 * vote, so the vote stays the plain mean of what the members show.
 *
 * @param thresholds the probability from which each finding counts as present
 * @param eventThresholds the probability from which a step belongs to an event of a finding that is present
 */
public record Calibration(double[] scales, double[] biases, double[] thresholds, double[] eventThresholds) {

    private static final double NEAR_PEAK = 0.8;

    public Opinion interpret(Classes classes, Hearing hearing) {
        Map<String, double[]> members = new LinkedHashMap<>();
        hearing.members().forEach((name, logits) -> members.put(name, probabilities(classes, logits)));
        double[] vote = Probabilities.mean(List.copyOf(members.values()));
        int outcome = classes.decide(vote, thresholds);
        Timeline timeline = new Timeline(
                hearing.timeline().stream()
                        .map(logits -> probabilities(classes, logits))
                        .toList(),
                hearing.step());
        List<Timeline.Event> events = new ArrayList<>();
        for (int index = 0; !classes.exclusive() && index < classes.size(); index++) {
            if (classes.includes(outcome, index)) {
                // A finding that is called present must be shown somewhere.
                double threshold = Math.min(eventThresholds[index], NEAR_PEAK * timeline.peak(index));
                events.addAll(timeline.events(index, classes.names().get(index), threshold));
            }
        }
        events.sort(Comparator.comparingDouble(event -> event.span().start()));
        return new Opinion(vote, members, outcome, timeline, events);
    }

    private double[] probabilities(Classes classes, double[] logits) {
        var scaled = IntStream.range(0, logits.length).mapToDouble(i -> scales[i] * logits[i] + biases[i]);
        return classes.exclusive()
                ? Probabilities.softmax(scaled.toArray())
                : scaled.map(Probabilities::sigmoid).toArray();
    }
}
