package org.auscult.learn.evaluation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.auscult.learn.data.Classes;

/** Counts by true and predicted outcome, and the figures that follow from them. NaN stands for no answer. */
record Confusion(int[][] counts) {

    static Confusion of(Classes classes, List<Prediction> predictions) {
        int outcomes = classes.outcomes().size();
        int[][] counts = new int[outcomes][outcomes];
        predictions.forEach(one -> counts[classes.outcomeOf(one.example().labels())][one.outcome()]++);
        return new Confusion(counts);
    }

    /** One class (outcome 1) against the rest (outcome 0). */
    Confusion ofClass(Classes classes, int index) {
        int[][] binary = new int[2][2];
        for (int truth = 0; truth < counts.length; truth++) {
            for (int said = 0; said < counts.length; said++) {
                binary[classes.includes(truth, index) ? 1 : 0][classes.includes(said, index) ? 1 : 0] +=
                        counts[truth][said];
            }
        }
        return new Confusion(binary);
    }

    double accuracy() {
        return right() / total();
    }

    double recall(int outcome) {
        return counts[outcome][outcome] / actual(outcome);
    }

    double precision(int outcome) {
        return counts[outcome][outcome] / predicted(outcome);
    }

    double f1(int outcome) {
        return 2 * counts[outcome][outcome] / (actual(outcome) + predicted(outcome));
    }

    double balancedAccuracy() {
        return outcomes()
                .mapToDouble(this::recall)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }

    double icbhiScore(int normal) {
        double sensitivity = (right() - counts[normal][normal]) / (total() - actual(normal));
        return (sensitivity + recall(normal)) / 2;
    }

    double kappa() {
        return aboveChance() / (total() * total() - byChance());
    }

    double mcc() {
        double square = total() * total();
        double spread =
                (square - outcomes().mapToDouble(o -> actual(o) * actual(o)).sum())
                        * (square
                                - outcomes()
                                        .mapToDouble(o -> predicted(o) * predicted(o))
                                        .sum());
        return spread == 0 ? 0 : aboveChance() / Math.sqrt(spread);
    }

    double actual(int outcome) {
        return Arrays.stream(counts[outcome]).sum();
    }

    private double predicted(int outcome) {
        return Arrays.stream(counts).mapToInt(row -> row[outcome]).sum();
    }

    private double aboveChance() {
        return right() * total() - byChance();
    }

    private double byChance() {
        return outcomes()
                .mapToDouble(outcome -> actual(outcome) * predicted(outcome))
                .sum();
    }

    private double right() {
        return outcomes().map(outcome -> counts[outcome][outcome]).sum();
    }

    private double total() {
        return outcomes().mapToDouble(this::actual).sum();
    }

    private IntStream outcomes() {
        return IntStream.range(0, counts.length);
    }
}
