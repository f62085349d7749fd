package org.auscult.learn.output;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.auscult.label.TimedLabel;
import org.auscult.learn.Probabilities;
import org.auscult.learn.data.Classes;
import org.auscult.learn.data.Example;
import org.auscult.learn.network.Loss;
import org.auscult.learn.network.Objective;
import org.auscult.learn.network.Sample;
import org.auscult.sound.TimeSpan;
import org.auscult.sound.feature.FeatureMap;

/** Any number of findings, each judged where it is clearest and marked where it is heard. */
record FindingOutput(Classes classes) implements AnyFindings {
    private static final double TARGET_STEP_SECONDS = 0.032;
    private static final double NEAR_PEAK = 0.8;

    /** A finding that fades for less than this is still the same event. */
    private static final double LONGEST_PAUSE_SECONDS = 0.15;

    @Override
    public Sample sample(Example example, FeatureMap features, StepTimes times) {
        if (example.spans().isEmpty()) {
            return new Sample(features, classes.answerFor(example.labels()), null);
        }
        List<Set<String>> heard = Arrays.stream(times.every(TARGET_STEP_SECONDS))
                .mapToObj(time -> findingsAt(example, time))
                .toList();
        return new Sample(
                features,
                classes.answerFor(heard.stream().flatMap(Set::stream).collect(toSet())),
                heard.stream().map(classes::answerFor).toArray(float[][]::new));
    }

    private static Set<String> findingsAt(Example example, double time) {
        Set<String> findings = new HashSet<>();
        for (TimedLabel marked : example.spans()) {
            if (marked.span().contains(time)) {
                findings.addAll(marked.findings());
            }
        }
        return findings;
    }

    @Override
    public Objective loss() {
        return Loss.ANY_FINDINGS;
    }

    @Override
    public double[] pool(List<float[][]> windows, List<double[]> timeline) {
        return IntStream.range(0, classes.size())
                .mapToDouble(index -> Probabilities.smoothMaximum(
                        timeline.stream().mapToDouble(step -> step[index]).toArray()))
                .toArray();
    }

    @Override
    public Marks marks(Frames frames, int outcome, double[] thresholds) {
        return new Marks(eventsOf(outcome, index -> events(frames, index, thresholds[index])), null, null, null, null);
    }

    private List<TimedLabel> events(Frames frames, int index, double threshold) {
        double[] course =
                frames.probabilities().stream().mapToDouble(step -> step[index]).toArray();
        // A finding that is called present must be shown somewhere.
        double lowest =
                Math.min(threshold, NEAR_PEAK * Arrays.stream(course).max().orElseThrow());
        List<TimedLabel> events = new ArrayList<>();
        for (int at = 0; at < course.length; at++) {
            if (course[at] < lowest) {
                continue;
            }
            double start = at * frames.step();
            if (!events.isEmpty() && start - events.getLast().span().end() < LONGEST_PAUSE_SECONDS) {
                start = events.removeLast().span().start();
            }
            events.add(frames.event(new TimeSpan(start, (at + 1) * frames.step()), classes, index));
        }
        return events;
    }

    @Override
    public Set<MetricGroup> metrics() {
        return Set.of(MetricGroup.EACH_CLASS, MetricGroup.EVENTS, MetricGroup.EXAM);
    }
}
