package org.auscult.corpus.annotation;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.Row;
import org.auscult.corpus.text.Table;

/** The columns of a table of times that hold its labels, which their authors name freely. */
record LabelColumns(List<Integer> indexes) {

    private static final String NAMES = "annotation|label|type|class|sound|call-type|species|common-name|labels|event"
            + "|event-label|event-type|sound-type|finding|findings|category|tag|tags|text";

    private static final Pattern REMARKS =
            Pattern.compile("(notes?|comments?|remarks?|annotator|author|rater|participant|tier)(-name)?");

    /** Raven's measurements and detectors' scores, where they have no unit in brackets. */
    private static final Pattern MEASUREMENT = Pattern.compile(
            ".*\\b(occupancy|score|confidence|probability|freq"
                    + "|frequency|time|power|energy|entropy|amp|amplitude|snr|pfc|length|duration|samples?|rel|relative|value|level)\\b.*");

    private static final Pattern WORD = Pattern.compile("(?is)(?!-?(nan|inf|infinity)$).*[\\p{L}&&[^e]].*|e+");

    /** The filled columns with a usual name for labels, or else the one other column that could hold them. */
    static LabelColumns of(Table table, IntPredicate available) throws MalformedFileException {
        table.header().requireSingle(NAMES);
        List<Integer> named = Arrays.stream(NAMES.split("\\|"))
                .map(table.header()::indexOf)
                .filter(index ->
                        table.rows().stream().anyMatch(row -> !row.cell(index).isEmpty()))
                .toList();
        if (!named.isEmpty()) {
            return new LabelColumns(named);
        }
        List<Integer> others = candidates(table, available);
        if (others.size() > 1) {
            Row header = table.header().row();
            throw header.fault("the label could be in "
                    + others.stream().map(header::cell).collect(joining(" or ")) + "; rename its column to Annotation");
        }
        return new LabelColumns(others);
    }

    /** The columns with words or whole numbers that are no measurement. Remarks count only if nothing else does. */
    static List<Integer> candidates(Table table, IntPredicate available) {
        List<String> names = table.header().names();
        List<Integer> all = IntStream.range(0, names.size())
                .filter(index -> available.test(index) && !names.get(index).isEmpty() && holdsLabels(table, index))
                .boxed()
                .toList();
        List<Integer> likely = all.stream()
                .filter(index -> !REMARKS.matcher(names.get(index)).matches())
                .toList();
        return likely.isEmpty() ? all : likely;
    }

    /** The first of the row's cells in these columns that is filled. */
    String of(Row row) {
        return indexes.stream()
                .map(row::cell)
                .filter(cell -> !cell.isEmpty())
                .findFirst()
                .orElse("");
    }

    private static boolean holdsLabels(Table table, int index) {
        List<String> cells = table.rows().stream()
                .map(row -> row.cell(index))
                .filter(cell -> !cell.isEmpty())
                .toList();
        boolean measured = table.header().row().cell(index).endsWith(")")
                || MEASUREMENT.matcher(table.header().names().get(index)).matches();
        return cells.stream().anyMatch(WORD.asMatchPredicate())
                || (!measured && !cells.isEmpty() && cells.stream().allMatch(cell -> cell.matches("\\d+")));
    }
}
