package org.auscult.learn.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.auscult.label.TimedLabel;
import org.auscult.learn.data.Classes;
import org.auscult.learn.data.Example;
import org.auscult.learn.output.Breathing;

/** Scores findings and breaths as a user sees them. A figure is NaN where no recording can give it. */
public final class FindingScores {

    private static final double RATE_TOLERANCE = 3;
    private static final int FEWEST_INTERVALS = 2;

    /** Breathing is even if the standard deviation of its intervals is at most this share of their mean. */
    private static final double EVEN_VARIATION = 0.15;

    private FindingScores() {}

    /** The share of those without a finding for which one was reported. */
    public static double falseAlarms(List<Prediction> predictions) {
        return share(predictions.stream()
                .filter(one -> one.example().labels().isEmpty())
                .map(one -> one.outcome() != 0));
    }

    /** A chest with a finding is rarely clear elsewhere, so the false alarms in a clinic rise with how ill its patients are. */
    static double falseAlarmsInIll(List<Prediction> predictions) {
        Set<String> ill = predictions.stream()
                .map(Prediction::example)
                .filter(example -> !example.labels().isEmpty())
                .map(Example::patient)
                .collect(Collectors.toSet());
        return falseAlarms(predictions.stream()
                .filter(one -> ill.contains(one.example().patient()))
                .toList());
    }

    /** The share of the labelled findings that were reported. */
    static double reported(Classes classes, List<Prediction> predictions) {
        return share(predictions.stream()
                .flatMap(one -> one.example().labels().stream().map(classes.namesIn(one.outcome())::contains)));
    }

    static Map<Metric, Double> ofRates(List<Prediction> predictions) {
        List<Boolean> given = new ArrayList<>();
        List<Boolean> right = new ArrayList<>();
        for (Prediction prediction : predictions) {
            Breathing detected = prediction.marks().breathing();
            OptionalDouble marked = evenRate(prediction.example());
            if (detected != null && marked.isPresent()) {
                OptionalDouble rate = detected.rate();
                given.add(rate.isPresent());
                rate.ifPresent(said -> right.add(Math.abs(said - marked.getAsDouble()) <= RATE_TOLERANCE));
            }
        }
        return Map.of(
                Metric.BREATH_RATE_GIVEN, share(given.stream()), Metric.BREATH_RATE_ACCURACY, share(right.stream()));
    }

    private static OptionalDouble evenRate(Example example) {
        List<TimedLabel> breaths = example.segments();
        SummaryStatistics intervals = new SummaryStatistics();
        for (int i = 1; i < breaths.size(); i++) {
            intervals.addValue(
                    breaths.get(i).span().start() - breaths.get(i - 1).span().start());
        }
        return intervals.getN() >= FEWEST_INTERVALS
                        && intervals.getStandardDeviation() <= EVEN_VARIATION * intervals.getMean()
                ? OptionalDouble.of(60 / intervals.getMean())
                : OptionalDouble.empty();
    }

    private static double share(Stream<Boolean> cases) {
        return cases.mapToDouble(one -> one ? 1 : 0).average().orElse(Double.NaN);
    }
}
