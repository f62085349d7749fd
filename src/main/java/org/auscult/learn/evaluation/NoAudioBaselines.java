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
import org.auscult.sound.feature.ChannelKinds;
import org.auscult.sound.feature.RecordingChannel;
import org.jspecify.annotations.Nullable;

/**
 * The no-audio baselines, learned from the same patients as a model and kept in its card.
 *
 * @param counts how often each outcome went with each fact
 * @param channels absent if that baseline was not learned
 */
public record NoAudioBaselines(
        Map<Baseline, Map<String, int[]>> counts, @Nullable ChannelKinds channels) {

    /** Keeps a fact that was seen rarely or never from deciding alone. */
    private static final double SMOOTHING = 0.01;

    public static NoAudioBaselines learn(Classes classes, List<Example> examples) {
        List<double[]> measured =
                examples.stream().map(NoAudioBaselines::channelOf).toList();
        ChannelKinds channels = ChannelKinds.of(measured);
        Map<Baseline, Map<String, int[]>> counts = new EnumMap<>(Baseline.class);
        int outcomes = classes.outcomes().size();
        for (Baseline baseline : Baseline.values()) {
            Map<String, int[]> byFact = counts.computeIfAbsent(baseline, key -> new TreeMap<>());
            for (int i = 0; i < examples.size(); i++) {
                double[] channel = measured.get(i);
                String fact = baseline.factOf(examples.get(i), () -> channels.kindOf(channel));
                byFact.computeIfAbsent(fact, key -> new int[outcomes])[
                        classes.outcomeOf(examples.get(i).labels())]++;
            }
        }
        return new NoAudioBaselines(counts, channels);
    }

    /** All but the commonest answer treat the classes as equally likely, as the models do. */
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
        return new Prediction(example, scaled, classes.decide(scaled, thresholds));
    }

    public double balancedAccuracy(Baseline baseline, Classes classes, List<Example> examples) {
        return Confusion.of(
                        classes,
                        examples.stream()
                                .map(example -> guess(baseline, classes, example))
                                .toList())
                .balancedAccuracy();
    }

    private int[] countsOf(Baseline baseline, Classes classes, Example example) {
        return counts.getOrDefault(baseline, Map.of())
                .getOrDefault(
                        baseline.factOf(example, () -> channels == null ? 0 : channels.kindOf(channelOf(example))),
                        new int[classes.outcomes().size()]);
    }

    private static double[] channelOf(Example example) {
        return RecordingChannel.of(example.sound().get());
    }

    private static double count(Classes classes, int[] byOutcome, int index, boolean included) {
        return IntStream.range(0, byOutcome.length)
                .filter(outcome -> classes.includes(outcome, index) == included)
                .map(outcome -> byOutcome[outcome])
                .sum();
    }
}
