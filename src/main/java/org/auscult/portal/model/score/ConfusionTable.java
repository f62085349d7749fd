package org.auscult.portal.model.score;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.auscult.label.Terms;
import org.auscult.learn.evaluation.Scores;

/** A confusion matrix, with a row for each true outcome. */
public record ConfusionTable(List<String> outcomes, List<Row> rows) {

    private static final int SHADES = 4;

    public record Row(String outcome, List<Cell> cells) {}

    /**
     * One count.
     *
     * @param shade from 0 to 4, by its share of the row
     */
    public record Cell(int count, int shade, boolean right) {}

    static ConfusionTable of(Scores scores) {
        List<String> outcomes =
                scores.outcomes().stream().map(ConfusionTable::wordingOf).toList();
        return new ConfusionTable(
                outcomes,
                IntStream.range(0, outcomes.size())
                        .mapToObj(truth -> new Row(outcomes.get(truth), cells(scores.confusion()[truth], truth)))
                        .toList());
    }

    public static String wordingOf(String outcome) {
        return Arrays.stream(outcome.split("\\+")).map(Terms::slug).collect(Collectors.joining(" + "));
    }

    private static List<Cell> cells(int[] counts, int truth) {
        int total = Math.max(1, Arrays.stream(counts).sum());
        return IntStream.range(0, counts.length)
                .mapToObj(said -> new Cell(counts[said], Math.ceilDiv(SHADES * counts[said], total), said == truth))
                .toList();
    }
}
