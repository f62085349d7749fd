package org.auscult.corpus.annotation;

import java.util.List;
import java.util.regex.Pattern;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.Numbers;
import org.auscult.corpus.text.Row;
import org.auscult.corpus.text.TextFile;
import org.auscult.label.TimedLabel;
import org.auscult.sound.TimeSpan;

/** A layer that Sonic Visualiser exported without a header. It writes every time, and no value, with nine decimals. */
final class SonicVisualiserText implements AnnotationReader {

    private static final Pattern OWN_TIME = Pattern.compile("\\d+[.,]\\d{9}");

    private enum Layer {
        /** Time, perhaps a value, and label. */
        INSTANTS,
        /** Time, value, duration, perhaps a note's level, and label. */
        REGIONS,
        /** Start, end, low frequency, high frequency and label. */
        BOXES,
        /** Three numbers and a label, whose meaning nothing tells. */
        UNCLEAR,
        NONE
    }

    @Override
    public boolean recognises(TextFile file) {
        return layerOf(BareRows.of(file)) != Layer.NONE;
    }

    @Override
    public void read(TextFile file, Regions regions) throws MalformedFileException {
        List<Row> rows = BareRows.of(file);
        Layer layer = layerOf(rows);
        for (Row row : rows) {
            TimedLabel region = switch (layer) {
                case INSTANTS ->
                    new TimedLabel(isOwnTime(row, 0) ? Spans.of(row, 0, 0) : regions.span(row, 0, 0), label(row, 1));
                case REGIONS -> new TimedLabel(lasting(row), label(row, 3));
                case BOXES -> new TimedLabel(Spans.of(row, 0, 1), row.cell(4), Bands.of(row, 2, 3));
                case UNCLEAR, NONE -> throw row.fault(BareRows.THREE_NUMBERS);
            };
            regions.add(row.place(), region);
        }
    }

    private static Layer layerOf(List<Row> rows) {
        if (rows.isEmpty()) {
            return Layer.NONE;
        }
        Row first = rows.getFirst();
        if (!isOwnTime(first, 0)) {
            return afterSpreadsheet(rows);
        }
        if (isOwnTime(first, 1)) {
            boolean boxes =
                    isNumber(first, 2) && isNumber(first, 3) && !first.cell(3).matches("[01]");
            return boxes ? Layer.BOXES : Layer.NONE;
        }
        if (isOwnTime(first, 2)) {
            return Layer.REGIONS;
        }
        boolean instants = rows.stream().allMatch(row -> isOwnTime(row, 0) && row.width() <= 3);
        return instants ? Layer.INSTANTS : afterSpreadsheet(rows);
    }

    /** A spreadsheet drops the zeros, which leaves the shape of the rows. A region's value is a whole number. */
    private static Layer afterSpreadsheet(List<Row> rows) {
        if (rows.stream().allMatch(row -> row.width() == 2 && isNumber(row, 0) && isWord(row, 1))) {
            return Layer.INSTANTS;
        }
        boolean regions = rows.stream()
                        .allMatch(row -> isNumber(row, 0) && isNumber(row, 1) && isNumber(row, 2) && !isNumber(row, 3))
                && rows.stream().anyMatch(row -> isWord(row, 3));
        if (!regions) {
            return Layer.NONE;
        }
        boolean counted = rows.stream().allMatch(row -> row.cell(1).matches("\\d+"))
                && rows.stream().anyMatch(row -> !row.cell(0).matches("\\d+"));
        return counted ? Layer.REGIONS : Layer.UNCLEAR;
    }

    private static TimeSpan lasting(Row row) throws MalformedFileException {
        return Spans.lasting(row.place(), row.number(0, "start time"), row.number(2, "duration"));
    }

    /** A number before the label is a value or a level. */
    private static String label(Row row, int cell) {
        return row.cell(isNumber(row, cell) && row.cells().size() > cell + 1 ? cell + 1 : cell);
    }

    private static boolean isOwnTime(Row row, int cell) {
        return OWN_TIME.matcher(row.cell(cell)).matches();
    }

    private static boolean isNumber(Row row, int cell) {
        return Numbers.parse(row.cell(cell)).isPresent();
    }

    private static boolean isWord(Row row, int cell) {
        return !row.cell(cell).isEmpty() && Character.isLetter(row.cell(cell).codePointAt(0));
    }
}
