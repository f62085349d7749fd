package org.auscult.learn.evaluation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.auscult.learn.data.Classes;
import org.jspecify.annotations.Nullable;

/**
 * The figures for one set of predictions.
 *
 * @param confusion counts by true and then by predicted outcome, in the order of {@code outcomes}
 * @param curves only where they are plotted, and not in every card
 */
public record Scores(
        int recordings,
        int patients,
        Map<Metric, Estimate> overall,
        Map<String, Map<Metric, Estimate>> byClass,
        List<String> outcomes,
        int[][] confusion,
        @Nullable Curves curves) {

    public Scores {
        if (confusion.length != outcomes.size()
                || Arrays.stream(confusion).anyMatch(row -> row.length != confusion.length)) {
            throw new IllegalArgumentException("a confusion matrix does not fit its classes");
        }
    }

    Scores(
            int recordings,
            int patients,
            Map<Metric, Estimate> overall,
            Map<String, Map<Metric, Estimate>> byClass,
            List<String> outcomes,
            int[][] confusion) {
        this(recordings, patients, overall, byClass, outcomes, confusion, null);
    }

    /** Of at least one prediction, with intervals from resampling patients. */
    public static Scores of(Classes classes, List<Prediction> predictions) {
        return withoutCurves(classes, predictions).withCurves(classes, predictions);
    }

    public static Scores withoutCurves(Classes classes, List<Prediction> predictions) {
        return Bootstrap.scores(classes, predictions);
    }

    Scores with(Metric metric, Estimate estimate) {
        Map<Metric, Estimate> more = new TreeMap<>(overall);
        more.put(metric, estimate);
        return new Scores(recordings, patients, more, byClass, outcomes, confusion, curves);
    }

    /** The predictions must be those that were scored. */
    Scores withCurves(Classes classes, List<Prediction> predictions) {
        return new Scores(recordings, patients, overall, byClass, outcomes, confusion, Curves.of(classes, predictions));
    }
}
