package org.auscult.portal.model.score;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.auscult.base.Text;
import org.auscult.label.Terms;
import org.auscult.learn.evaluation.Estimate;
import org.auscult.learn.evaluation.Metric;
import org.auscult.learn.evaluation.Scores;
import org.jspecify.annotations.Nullable;

/** Figures with their intervals: a row for each thing that was scored, and a column for each metric that any row has. */
public record ScoreTable(String caption, List<Row> rows) {

    /**
     * One thing that was scored.
     *
     * @param note such as the number of patients
     */
    public record Row(String name, String note, Map<Metric, Estimate> figures) {

        static Row of(String name, Scores scores) {
            return new Row(
                    name,
                    Text.count(scores.recordings(), "recording") + ", " + Text.count(scores.patients(), "patient"),
                    scores.overall());
        }
    }

    /** A figure as it is printed. */
    public record Cell(String value, String interval) {}

    static ScoreTable byClass(String caption, Scores scores) {
        return new ScoreTable(
                caption,
                scores.byClass().entrySet().stream()
                        .map(entry -> new Row(Terms.slug(entry.getKey()), "", entry.getValue()))
                        .toList());
    }

    public List<String> headings() {
        return metrics().map(ScoreTable::heading).toList();
    }

    public List<Cell> cells(Row row) {
        return metrics().map(metric -> cell(row.figures.get(metric))).toList();
    }

    static String decimal(double value) {
        return String.format(Locale.ROOT, "%.2f", value);
    }

    private Stream<Metric> metrics() {
        return Arrays.stream(Metric.values())
                .filter(metric -> rows.stream().anyMatch(row -> row.figures.containsKey(metric)));
    }

    private static Cell cell(@Nullable Estimate estimate) {
        return estimate == null
                ? new Cell("–", "")
                : new Cell(decimal(estimate.value()), decimal(estimate.low()) + " to " + decimal(estimate.high()));
    }

    private static String heading(Metric metric) {
        return switch (metric) {
            case AUROC, MCC -> metric.name();
            case ICBHI_SCORE -> "ICBHI score";
            case EVENT_F1 -> "Event F1";
            case BEAT_F1 -> "S1 and S2 F1";
            case FINDINGS_REPORTED -> "Findings reported";
            case FALSE_ALARMS -> "False alarms";
            case FALSE_ALARMS_IN_ILL -> "False alarms in the ill";
            case SPRSOUND_3_CLASSES -> "SPRSound, 3 classes";
            case SPRSOUND_5_CLASSES -> "SPRSound, 5 classes";
            case BREATH_RATE_GIVEN -> "Respiratory rate given";
            case BREATH_RATE_ACCURACY -> "Respiratory rate within 3";
            case RATE_GIVEN -> "Heart rate given";
            case RATE_ACCURACY -> "Rate within 5 a minute";
            case TIMING_ACCURACY -> "Murmur timing right";
            default -> Terms.slug(metric.slug());
        };
    }
}
