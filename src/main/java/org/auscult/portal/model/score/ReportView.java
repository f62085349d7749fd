package org.auscult.portal.model.score;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.auscult.learn.evaluation.Report;
import org.auscult.learn.model.ModelCard;

/** One of a card's reports: the model beside the guesses that need no audio, as a whole and in parts. */
public record ReportView(String title, String basis, ScoreTable overall, List<ScoreTable> parts, ScoreDetails details) {

    /** The test of this very model comes first. Validation is too hopeful, so it is shown only for want of any test. */
    public static List<ReportView> of(ModelCard card) {
        List<ReportView> views = new ArrayList<>();
        Optional.ofNullable(card.test()).ifPresent(test -> views.add(of("Test", test)));
        Optional.ofNullable(card.crossValidation()).ifPresent(folds -> views.add(of("Cross-validation", folds)));
        if (views.isEmpty()) {
            views.add(of("Validation only, which is too hopeful", card.validation()));
        }
        requireNonNullElse(card.outsideTests(), Map.<String, Report>of())
                .forEach((name, report) -> views.add(of("Outside test: " + name, report)));
        return views;
    }

    private static ReportView of(String title, Report report) {
        List<ScoreTable.Row> overall = rows("This model", report.all());
        if (report.byPerson() != null) {
            overall.add(new ScoreTable.Row(
                    "This model, one answer for each person",
                    "",
                    report.byPerson().overall()));
        }
        if (report.answered() != null) {
            overall.add(ScoreTable.Row.of("This model, where it did not abstain", report.answered()));
        }
        List<ScoreTable.Row> bySource = new ArrayList<>();
        report.bySource().forEach((source, comparison) -> bySource.addAll(rows(source, comparison)));
        List<ScoreTable.Row> byDevice = new ArrayList<>();
        report.byDevice().forEach((device, scores) -> byDevice.add(ScoreTable.Row.of(device, scores)));
        return new ReportView(
                title,
                "Protocol: %s. The model abstained on %d of %d usable recordings, which are scored all the same."
                        .formatted(
                                report.protocol(),
                                report.abstentions().abstainedOnUsable(),
                                report.abstentions().usable()),
                new ScoreTable("Overall", overall),
                Stream.of(new ScoreTable("By source", bySource), new ScoreTable("By device", byDevice))
                        .filter(table -> !table.rows().isEmpty())
                        .toList(),
                ScoreDetails.of(report.all().model()));
    }

    private static List<ScoreTable.Row> rows(String name, Report.Comparison comparison) {
        List<ScoreTable.Row> rows = new ArrayList<>(List.of(ScoreTable.Row.of(name, comparison.model())));
        if (comparison.byPerson() != null) {
            rows.add(new ScoreTable.Row(
                    name + ", one answer for each person",
                    "",
                    comparison.byPerson().overall()));
        }
        comparison
                .baselines()
                .forEach((baseline, scores) -> rows.add(new ScoreTable.Row(
                        "No audio: " + baseline.description(), "on the same recordings", scores.overall())));
        return rows;
    }
}
