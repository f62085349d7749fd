package org.auscult.portal.model.score;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.auscult.lab.comparison.CheckResult;
import org.auscult.learn.evaluation.Estimate;
import org.auscult.learn.evaluation.Metric;
import org.auscult.learn.evaluation.Scores;
import org.auscult.portal.dataset.ProfileCharts;

/** A check's scores: as a whole, and in the few figures by which groups are compared. */
public record CheckView(ScoreTable overall, List<ScoreTable> groups, ScoreDetails details) {

    private static final Set<Metric> OF_GROUPS = Set.of(Metric.ACCURACY, Metric.BALANCED_ACCURACY, Metric.AUROC);

    public static CheckView of(CheckResult result) {
        return new CheckView(
                new ScoreTable("Overall", List.of(ScoreTable.Row.of("This model", result.all()))),
                List.of(
                        table("By device", result.byDevice(), device -> device),
                        table("By position", result.bySite(), ProfileCharts::site),
                        table("By age in years", result.byAge(), age -> age)),
                ScoreDetails.of(result.all()));
    }

    private static ScoreTable table(String caption, Map<String, Scores> groups, UnaryOperator<String> wording) {
        return new ScoreTable(
                caption,
                groups.entrySet().stream()
                        .map(group -> row(wording.apply(group.getKey()), group.getValue()))
                        .toList());
    }

    private static ScoreTable.Row row(String name, Scores scores) {
        Map<Metric, Estimate> figures = new HashMap<>(scores.overall());
        figures.keySet().retainAll(OF_GROUPS);
        return new ScoreTable.Row(name, ScoreTable.Row.of(name, scores).note(), figures);
    }
}
