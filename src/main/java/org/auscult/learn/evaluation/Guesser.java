package org.auscult.learn.evaluation;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.auscult.learn.data.Classes;
import org.auscult.learn.data.Example;
import org.auscult.learn.output.Output;

/**
 * The no-audio baselines, learned from the same patients as a model and kept in its card.
 *
 * @param counts how often each outcome went with each fact
 */
public record Guesser(Map<Baseline, Map<String, int[]>> counts) {

    /** Keeps a fact that was seen rarely or never from deciding alone. */
    private static final double SMOOTHING = 0.01;

    public static Guesser learn(Classes classes, List<Example> examples) {
        Map<Baseline, Map<String, int[]>> counts = new EnumMap<>(Baseline.class);
        for (Baseline baseline : Baseline.values()) {
            Map<String, int[]> byFact = counts.computeIfAbsent(baseline, key -> new TreeMap<>());
            for (Example example : examples) {
                byFact.computeIfAbsent(
                                baseline.factOf(example),
                                fact -> new int[classes.outcomes().size()])[classes.outcomeOf(example.labels())]++;
            }
        }
        return new Guesser(counts);
    }

    /** Device and age treat the classes as equally likely, as the models do. */
    public Prediction guess(Baseline baseline, Classes classes, Example example) {
        int[] all = countsOf(Baseline.MAJORITY, classes, example);
        int[] alike = countsOf(baseline, classes, example);
        double[] with = new double[classes.size()];
        double[] without = new double[classes.size()];
        for (int index = 0; index < with.length; index++) {
            with[index] = count(classes, alike, index, true);
            without[index] = count(classes, alike, index, false);
            if (baseline != Baseline.MAJORITY) {
                with[index] = with[index] / Math.max(1, count(classes, all, index, true)) + SMOOTHING;
                without[index] = without[index] / Math.max(1, count(classes, all, index, false)) + SMOOTHING;
            }
        }
        double[] scaled = Output.of(classes).probabilities(with, without);
        double[] thresholds = new double[classes.size()];
        Arrays.fill(thresholds, Math.nextUp(0.5));
        return new Prediction(example, scaled, classes.decide(scaled, thresholds), false, List.of());
    }

    private int[] countsOf(Baseline baseline, Classes classes, Example example) {
        return counts.getOrDefault(baseline, Map.of())
                .getOrDefault(
                        baseline.factOf(example), new int[classes.outcomes().size()]);
    }

    private static double count(Classes classes, int[] byOutcome, int index, boolean included) {
        return IntStream.range(0, byOutcome.length)
                .filter(outcome -> classes.includes(outcome, index) == included)
                .map(outcome -> byOutcome[outcome])
                .sum();
    }
}
