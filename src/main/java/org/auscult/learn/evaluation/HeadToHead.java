package org.auscult.learn.evaluation;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.auscult.learn.data.Classes;

/**
 * A paired comparison of two models on the same recordings. As in a card, those on which a model abstained are scored too.
 *
 * @param gain the candidate's balanced accuracy less the active model's
 */
public record HeadToHead(Scores candidate, Scores active, int candidateAbstained, int activeAbstained, Estimate gain) {

    private static final int RESAMPLES = 1000;

    /** There must be at least one recording. */
    public static HeadToHead of(Classes classes, List<Prediction> candidate, List<Prediction> active) {
        return new HeadToHead(
                Bootstrap.scores(classes, candidate).withCurves(classes, candidate),
                Bootstrap.scores(classes, active).withCurves(classes, active),
                (int) candidate.stream().filter(Prediction::abstained).count(),
                (int) active.stream().filter(Prediction::abstained).count(),
                gain(classes, Bootstrap.byPatient(candidate), Bootstrap.byPatient(active)));
    }

    /** Each resample puts the same patients before both, so the luck of the draw cancels out. */
    private static Estimate gain(Classes classes, List<List<Prediction>> candidate, List<List<Prediction>> active) {
        // Rounded, so that the order of a sum cannot turn a tie into a loss.
        ToDoubleFunction<int[]> gain = patients ->
                Math.round(1e6 * (score(classes, candidate, patients) - score(classes, active, patients))) / 1e6;
        int count = candidate.size();
        Random random = new Random(0);
        double[] gains = Stream.generate(() -> random.ints(count, 0, count).toArray())
                .limit(RESAMPLES)
                .mapToDouble(gain)
                .toArray();
        return new Estimate(
                gain.applyAsDouble(IntStream.range(0, count).toArray()),
                StatUtils.percentile(gains, 2.5),
                StatUtils.percentile(gains, 97.5));
    }

    private static double score(Classes classes, List<List<Prediction>> byPatient, int[] patients) {
        return Confusion.of(
                        classes,
                        Arrays.stream(patients)
                                .mapToObj(byPatient::get)
                                .flatMap(List::stream)
                                .toList())
                .balancedAccuracy();
    }
}
