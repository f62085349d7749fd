package org.auscult.portal.model.score;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.auscult.label.Terms;
import org.auscult.learn.evaluation.Curves;
import org.auscult.learn.evaluation.Estimate;
import org.auscult.learn.evaluation.Metric;
import org.auscult.learn.evaluation.Scores;
import org.auscult.portal.chart.Axis;
import org.auscult.portal.chart.Chart;
import org.auscult.portal.chart.Point;
import org.auscult.portal.chart.Series;

/**
 * One model's scores by class, its confusion matrix, and its plots.
 *
 * @param plots empty if the scores came without curves
 */
public record ScoreDetails(ScoreTable byClass, ConfusionTable confusion, List<Chart> plots) {

    /** The share of a handful of recordings is mostly chance. */
    private static final int FEWEST_IN_BIN = 3;

    static ScoreDetails of(Scores scores) {
        Curves curves = scores.curves();
        return new ScoreDetails(
                ScoreTable.byClass("By class", scores),
                ConfusionTable.of(scores),
                curves == null ? List.of() : List.of(roc(scores, curves), calibration(curves)));
    }

    private static Chart roc(Scores scores, Curves curves) {
        List<Series> series = new ArrayList<>();
        curves.roc().forEach((name, cutoffs) -> {
            Estimate area = scores.byClass().getOrDefault(name, Map.of()).get(Metric.AUROC);
            series.add(new Series(
                    Terms.slug(name) + (area == null ? "" : " (AUROC " + ScoreTable.decimal(area.value()) + ")"),
                    cutoffs.stream()
                            .map(cutoff -> new Point(cutoff.falsePositiveRate(), cutoff.sensitivity()))
                            .toList()));
        });
        return square("ROC of each class against the rest", "1 − specificity", "Sensitivity", series, "Chance");
    }

    private static Chart calibration(Curves curves) {
        List<Series> series = new ArrayList<>();
        curves.calibration()
                .forEach((name, bins) -> series.add(new Series(
                        Terms.slug(name),
                        bins.stream()
                                .filter(bin -> bin.recordings() >= FEWEST_IN_BIN)
                                .map(bin -> new Point(bin.stated(), bin.observed()))
                                .toList())));
        return square(
                "Calibration, in bins of at least " + FEWEST_IN_BIN + " recordings",
                "Stated probability",
                "How often it was true",
                series,
                "Perfect");
    }

    private static Chart square(String title, String x, String y, List<Series> series, String diagonal) {
        series.add(Series.guide(diagonal, new Point(0, 0), new Point(1, 1)));
        return Chart.line(title, Axis.between(x, 0, 1), Axis.between(y, 0, 1), series);
    }
}
