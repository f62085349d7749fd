package org.auscult.corpus.annotation;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.Numbers;
import org.auscult.corpus.text.Row;
import org.auscult.corpus.text.TextFile;
import org.auscult.corpus.text.Words;
import org.auscult.label.TimedLabel;
import org.auscult.sound.TimeSpan;

/** Audacity's labels: start, end and label, between tabs. A line that begins with a backslash gives the frequencies of the label above. */
final class AudacityLabels implements Codec {

    /** Audacity's own times are seconds. Other programs write the same columns in other units. */
    private static final Pattern OWN_TIME = Pattern.compile("\\d+[.,]\\d{6}");

    @Override
    public boolean recognises(TextFile file) {
        List<Row> rows = file.rows(AudacityLabels::cells);
        return rows.isEmpty()
                || rows.stream().anyMatch(row -> Numbers.parse(row.cell(0)).isPresent());
    }

    @Override
    public void read(TextFile file, Regions regions) throws MalformedFileException {
        List<Row> rows = file.rows(AudacityLabels::cells);
        for (int index = 0; index < rows.size(); index++) {
            Row row = rows.get(index);
            // Audacity keeps any further lines of frequencies for later versions.
            if (!isContinuation(rows, index)) {
                TimeSpan span = OWN_TIME.matcher(row.cell(0)).matches() ? Spans.of(row, 0, 1) : regions.span(row, 0, 1);
                TimedLabel.Band band = isContinuation(rows, index + 1) ? Bands.of(rows.get(index + 1), 1, 2) : null;
                regions.add(row.place(), new TimedLabel(span, row.cell(2), band));
            } else if (index == 0) {
                throw row.fault("these frequencies follow no label");
            }
        }
    }

    private static boolean isContinuation(List<Row> rows, int index) {
        return index < rows.size() && rows.get(index).cell(0).equals("\\");
    }

    @Override
    public String write(Annotation annotation, Omissions omissions) {
        omissions.recordLabel();
        StringBuilder text = new StringBuilder();
        for (TimedLabel region : annotation.regions()) {
            text.append(String.format(Locale.ROOT, "%.6f\t%.6f\t%s\n", region.start(), region.end(), region.label()));
            TimedLabel.Band band = region.band();
            if (band != null) {
                text.append(String.format(Locale.ROOT, "\\\t%.6f\t%.6f\n", band.low(), band.high()));
            }
        }
        return text.toString();
    }

    /** Editors turn tabs into spaces, so either separates the times. */
    private static List<String> cells(String line) {
        return List.of(Words.trim(line).split(" *\t *| +", 3));
    }
}
