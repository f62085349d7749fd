package org.auscult.learn.model;

import java.util.ArrayList;
import java.util.List;
import org.auscult.sound.TimeSpan;

/**
 * Probabilities over time.
 *
 * @param step the seconds that each entry covers
 */
public record Timeline(List<double[]> probabilities, double step) {

    /** A finding that fades for less than this is still the same event. */
    private static final double LONGEST_PAUSE_SECONDS = 0.15;

    /** A stretch where a finding was heard, with its highest probability. */
    public record Event(String finding, TimeSpan span, double probability) {}

    double peak(int index) {
        return probabilities.stream().mapToDouble(step -> step[index]).max().orElseThrow();
    }

    List<Event> events(int index, String finding, double threshold) {
        List<Event> events = new ArrayList<>();
        for (int at = 0; at < probabilities.size(); at++) {
            double probability = probabilities.get(at)[index];
            if (probability < threshold) {
                continue;
            }
            double start = at * step;
            if (!events.isEmpty() && start - events.getLast().span().end() < LONGEST_PAUSE_SECONDS) {
                Event earlier = events.removeLast();
                start = earlier.span().start();
                probability = Math.max(probability, earlier.probability());
            }
            events.add(new Event(finding, new TimeSpan(start, (at + 1) * step), probability));
        }
        return events;
    }
}
