package org.auscult.learn.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.auscult.learn.data.Classes;

/** Every metric for one sample of predictions, overall and for each class. NaN stands for no answer. */
record Figures(Map<Metric, Double> overall, List<Map<Metric, Double>> byClass) {

    private static final int BINS = 10;

    static Figures of(Classes classes, List<Prediction> predictions) {
        Confusion confusion = Confusion.of(classes, predictions);
        List<Map<Metric, Double>> byClass = new ArrayList<>();
        for (int index = 0; index < classes.size(); index++) {
            byClass.add(ofClass(classes, index, confusion.ofClass(classes, index), predictions));
        }
        Map<Metric, Double> overall = new EnumMap<>(Metric.class);
        overall.put(Metric.ACCURACY, confusion.accuracy());
        overall.put(Metric.BALANCED_ACCURACY, confusion.balancedAccuracy());
        classes.normal().ifPresent(normal -> overall.put(Metric.ICBHI_SCORE, confusion.icbhiScore(normal)));
        overall.put(Metric.KAPPA, confusion.kappa());
        overall.put(Metric.MCC, confusion.mcc());
        overall.put(Metric.AUROC, mean(byClass, Metric.AUROC));
        overall.put(
                Metric.CALIBRATION_ERROR,
                classes.exclusive()
                        ? topClassCalibration(classes, confusion, predictions)
                        : mean(byClass, Metric.CALIBRATION_ERROR));
        return new Figures(overall, byClass);
    }

    private static Map<Metric, Double> ofClass(
            Classes classes, int index, Confusion binary, List<Prediction> predictions) {
        String name = classes.names().get(index);
        double[] said = predictions.stream()
                .mapToDouble(one -> one.probabilities()[index])
                .toArray();
        double[] truth = predictions.stream()
                .mapToDouble(one -> one.example().labels().contains(name) ? 1 : 0)
                .toArray();
        Map<Metric, Double> figures = new EnumMap<>(Metric.class);
        figures.put(Metric.AUROC, auroc(said, truth));
        figures.put(Metric.SENSITIVITY, binary.recall(1));
        figures.put(Metric.SPECIFICITY, binary.recall(0));
        figures.put(Metric.PRECISION, binary.precision(1));
        figures.put(Metric.F1, binary.f1(1));
        if (!classes.exclusive()) {
            double[] gaps = new double[BINS];
            for (int i = 0; i < said.length; i++) {
                gaps[bin(said[i])] += said[i] - truth[i];
            }
            figures.put(
                    Metric.CALIBRATION_ERROR, Arrays.stream(gaps).map(Math::abs).sum() / said.length);
            figures.put(Metric.EVENT_F1, EventMatch.f1(predictions, name));
        }
        return figures;
    }

    /** From the rank sum of the positives; ties count half. */
    private static double auroc(double[] said, double[] truth) {
        double[] ranks = new NaturalRanking().rank(said);
        double positives = Arrays.stream(truth).sum();
        double rankSum = 0;
        for (int i = 0; i < ranks.length; i++) {
            rankSum += ranks[i] * truth[i];
        }
        return (rankSum - positives * (positives + 1) / 2) / (positives * (said.length - positives));
    }

    /** Classes weigh the same, since that is what their probabilities assume. */
    private static double topClassCalibration(Classes classes, Confusion confusion, List<Prediction> predictions) {
        double[] gaps = new double[BINS];
        double total = 0;
        for (Prediction one : predictions) {
            int truth = classes.outcomeOf(one.example().labels());
            double confidence = one.probabilities()[one.outcome()];
            double weight = 1 / confusion.actual(truth);
            gaps[bin(confidence)] += weight * (confidence - (truth == one.outcome() ? 1 : 0));
            total += weight;
        }
        return Arrays.stream(gaps).map(Math::abs).sum() / total;
    }

    private static int bin(double probability) {
        return Math.min(BINS - 1, (int) (probability * BINS));
    }

    private static double mean(List<Map<Metric, Double>> byClass, Metric metric) {
        return byClass.stream()
                .mapToDouble(figures -> figures.getOrDefault(metric, Double.NaN))
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }
}
