package org.auscult.cli.model;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.auscult.learn.evaluation.Estimate;
import org.auscult.learn.evaluation.Metric;
import org.auscult.learn.evaluation.QualityCounts;
import org.auscult.learn.evaluation.Report;
import org.auscult.learn.evaluation.Scores;
import org.jspecify.annotations.Nullable;

/** A report as tables for a terminal. */
final class ReportText {

    private static final int NAME_WIDTH = 36;
    private static final int CELL_WIDTH = 19;

    private final List<String> lines = new ArrayList<>();

    private ReportText() {}

    static String of(String title, Report report) {
        ReportText text = new ReportText();
        Scores all = report.all().model();
        text.lines.add(title + " (" + report.protocol() + "): " + all.recordings() + " examples of " + all.patients()
                + " patients, with 95% intervals");
        text.table(overall(report));
        Map<String, Map<Metric, Estimate>> classes = new LinkedHashMap<>(all.byClass());
        addClasses(classes, report.all().groups(), " group, by person");
        text.table(classes);
        report.bySource().forEach((source, comparison) -> {
            Map<String, Map<Metric, Estimate>> rows = new LinkedHashMap<>();
            addClasses(rows, comparison.model(), ", " + source);
            addClasses(rows, comparison.byPerson(), ", by person");
            addClasses(rows, comparison.ageByPerson(), ", by person, age alone");
            addClasses(rows, comparison.groups(), " group, by person");
            addClasses(rows, comparison.groupsByAge(), " group, age alone");
            text.table(rows);
        });
        text.confusion(all);
        text.quality(report.quality());
        Report.Abstentions abstentions = report.abstentions();
        text.lines.add("");
        text.lines.add(
                "Abstained on " + abstentions.abstainedOnUsable() + " of " + abstentions.usable() + " usable examples"
                        + (abstentions.poor() == 0
                                ? "."
                                : ", and on " + abstentions.abstainedOnPoor() + " of " + abstentions.poor()
                                        + " marked as poor."));
        return String.join(System.lineSeparator(), text.lines);
    }

    /** Only the classes that occur. */
    private static void addClasses(Map<String, Map<Metric, Estimate>> rows, @Nullable Scores scores, String suffix) {
        if (scores != null) {
            scores.byClass().forEach((name, figures) -> {
                if (figures.containsKey(Metric.SENSITIVITY)) {
                    rows.put(name + suffix, figures);
                }
            });
        }
    }

    private static Map<String, Map<Metric, Estimate>> overall(Report report) {
        Map<String, Map<Metric, Estimate>> rows = new LinkedHashMap<>();
        compare("model", report.all(), rows);
        report.bySource().forEach((source, comparison) -> {
            compare("model, " + source, comparison, rows);
            if (comparison.byPerson() != null) {
                rows.put("  by person\t" + source, comparison.byPerson().overall());
            }
        });
        report.byDevice().forEach((device, scores) -> rows.put("model, device " + device, scores.overall()));
        report.byAge().forEach((group, scores) -> rows.put("model, " + group.plural(), scores.overall()));
        if (report.byPerson() != null) {
            rows.put("model, by person", report.byPerson().overall());
        }
        if (report.answered() != null) {
            rows.put("model, where it answered", report.answered().overall());
        }
        return rows;
    }

    private static void compare(String name, Report.Comparison comparison, Map<String, Map<Metric, Estimate>> rows) {
        rows.put(name, comparison.model().overall());
        // A tab sets the name that is shown apart from what only keeps the key unique.
        comparison
                .baselines()
                .forEach((baseline, scores) ->
                        rows.put("  no audio: " + baseline.description() + "\t" + name, scores.overall()));
    }

    private void table(Map<String, Map<Metric, Estimate>> rows) {
        List<Metric> columns = Arrays.stream(Metric.values())
                .filter(metric -> rows.values().stream().anyMatch(figures -> figures.containsKey(metric)))
                .toList();
        lines.add("");
        row("", columns.stream().map(Metric::slug));
        rows.forEach((name, figures) -> row(
                name.replaceFirst("\t.*", ""),
                columns.stream()
                        .map(metric -> figures.containsKey(metric) ? String.valueOf(figures.get(metric)) : "-")));
    }

    private void confusion(Scores scores) {
        lines.add("");
        row("true \\ predicted", scores.outcomes().stream());
        for (int truth = 0; truth < scores.outcomes().size(); truth++) {
            row(
                    scores.outcomes().get(truth),
                    Arrays.stream(scores.confusion()[truth]).mapToObj(Integer::toString));
        }
    }

    private void quality(Map<String, QualityCounts> byLabel) {
        if (byLabel.isEmpty()) {
            return;
        }
        lines.add("");
        row("quality check", Stream.of("recordings", "declined", "doubtful"));
        byLabel.forEach((label, counts) -> row(
                label,
                Stream.of(
                        String.valueOf(counts.recordings()),
                        share(counts.declined(), counts),
                        share(counts.doubted(), counts))));
    }

    private static String share(int count, QualityCounts of) {
        return count + " (" + Math.round(100.0 * count / of.recordings()) + "%)";
    }

    private void row(String name, Stream<String> cells) {
        lines.add((padded(name, NAME_WIDTH)
                        + cells.map(cell -> padded(cell, CELL_WIDTH)).collect(joining()))
                .stripTrailing());
    }

    private static String padded(String text, int width) {
        return text + " ".repeat(Math.max(1, width - text.length()));
    }
}
