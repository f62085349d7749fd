package org.auscult.learn.evaluation;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.auscult.learn.data.Classes;
import org.auscult.learn.output.MetricGroup;
import org.auscult.learn.output.Output;

/** Every metric for one sample of predictions, overall and for each class. NaN stands for no answer. */
record Figures(Map<Metric, Double> overall, List<Map<Metric, Double>> byClass) {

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
        for (MetricGroup group : Output.of(classes).metrics()) {
            switch (group) {
                case LIKELIEST_CLASS ->
                    overall.put(
                            Metric.CALIBRATION_ERROR,
                            ScoredPredictions.ofLikeliest(classes, predictions).calibrationError());
                case EACH_CLASS -> overall.put(Metric.CALIBRATION_ERROR, mean(byClass, Metric.CALIBRATION_ERROR));
                case BEATS -> overall.putAll(BeatScores.of(predictions));
                case MURMUR_TIMING -> overall.put(Metric.TIMING_ACCURACY, BeatScores.timingAccuracy(predictions));
                case BREATHS -> overall.putAll(FindingScores.ofRates(predictions));
                case EXAM -> {
                    overall.put(Metric.FINDINGS_REPORTED, FindingScores.reported(classes, predictions));
                    overall.put(Metric.FALSE_ALARMS, FindingScores.falseAlarms(predictions));
                    overall.put(Metric.FALSE_ALARMS_IN_ILL, FindingScores.falseAlarmsInIll(predictions));
                }
                case EVENTS, PERSON_MEAN, PERSON_HIGHEST, QUALITY, ICBHI_SCORE -> {}
            }
        }
        return new Figures(overall, byClass);
    }

    private static Map<Metric, Double> ofClass(
            Classes classes, int index, Confusion binary, List<Prediction> predictions) {
        ScoredPredictions scored = ScoredPredictions.ofClass(classes, index, predictions);
        Map<Metric, Double> figures = new EnumMap<>(Metric.class);
        figures.put(Metric.AUROC, scored.auroc());
        figures.put(Metric.SENSITIVITY, binary.recall(1));
        figures.put(Metric.SPECIFICITY, binary.recall(0));
        figures.put(Metric.PRECISION, binary.precision(1));
        figures.put(Metric.F1, binary.f1(1));
        Set<MetricGroup> metrics = Output.of(classes).metrics();
        if (metrics.contains(MetricGroup.EACH_CLASS)) {
            figures.put(Metric.CALIBRATION_ERROR, scored.calibrationError());
        }
        if (metrics.contains(MetricGroup.EVENTS)) {
            figures.put(
                    Metric.EVENT_F1, EventMatch.f1(predictions, classes.names().get(index)));
        }
        return figures;
    }

    private static double mean(List<Map<Metric, Double>> byClass, Metric metric) {
        return byClass.stream()
                .mapToDouble(figures -> figures.getOrDefault(metric, Double.NaN))
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }
}
