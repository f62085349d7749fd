package org.auscult.learn.training;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.auscult.learn.data.Classes;
import org.auscult.learn.data.Example;
import org.auscult.learn.model.Calibration;
import org.auscult.learn.model.Logits;

/** Fits the probabilities of a model that names one class, with every class weighing the same. */
final class ClassCalibrator {

    private static final int ROUNDS = 3;

    /** The pull of a bias towards zero, as if from this many recordings. */
    private static final double BIAS_PENALTY = 0.1;

    private final Classes classes;
    private final List<Logits> allLogits;
    private final int[] outcomes;
    private final int[] sizes;

    ClassCalibrator(Classes classes, List<Example> examples, List<Logits> allLogits) {
        this.classes = classes;
        this.allLogits = allLogits;
        this.outcomes = examples.stream()
                .mapToInt(example -> classes.outcomeOf(example.labels()))
                .toArray();
        this.sizes = new int[classes.size()];
        for (int outcome : outcomes) {
            sizes[outcome]++;
        }
    }

    /** One scale for all classes. */
    Calibration temperature() {
        double[] biases = new double[classes.size()];
        return calibration(scaleFor(biases), biases);
    }

    /** Also a bias for each class that has recordings, which moves the thresholds between them. */
    Calibration temperatureAndBiases() {
        double[] biases = new double[classes.size()];
        for (int round = 0; round < ROUNDS; round++) {
            double scale = scaleFor(biases);
            for (int index : present()) {
                biases = shifted(biases, index, shiftFor(scale, biases, index));
            }
        }
        return calibration(scaleFor(biases), biases);
    }

    /** It is bounded, since a few patients can make any confidence look right. */
    private double scaleFor(double[] biases) {
        return GridSearch.best(GridSearch.steps(0.2, 2, 0.05), scale -> logLikelihood(calibration(scale, biases)));
    }

    private double shiftFor(double scale, double[] biases, int index) {
        return GridSearch.best(GridSearch.steps(-3, 3, 0.05), shift -> {
            double[] tried = shifted(biases, index, shift);
            return logLikelihood(calibration(scale, tried)) - BIAS_PENALTY * StatUtils.sumSq(tried) / sizes[index];
        });
    }

    /** The biases keep a sum of zero, so that a class without recordings is not pushed down. */
    private double[] shifted(double[] biases, int index, double shift) {
        double[] moved = biases.clone();
        int[] present = present();
        for (int other : present) {
            moved[other] -= shift / present.length;
        }
        moved[index] += shift;
        return moved;
    }

    private int[] present() {
        return IntStream.range(0, sizes.length)
                .filter(index -> sizes[index] > 0)
                .toArray();
    }

    private double logLikelihood(Calibration calibration) {
        return IntStream.range(0, outcomes.length)
                .mapToDouble(i ->
                        Math.log(calibration.vote(classes, allLogits.get(i))[outcomes[i]] + 1e-9) / sizes[outcomes[i]])
                .sum();
    }

    private Calibration calibration(double scale, double[] biases) {
        double[] scales = new double[classes.size()];
        Arrays.fill(scales, scale);
        return new Calibration(scales, biases, new double[0], new double[0]);
    }
}
