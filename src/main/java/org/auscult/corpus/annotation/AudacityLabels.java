package org.auscult.corpus.annotation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.Numbers;
import org.auscult.corpus.text.Row;
import org.auscult.corpus.text.TextFile;
import org.auscult.corpus.text.Words;
import org.auscult.label.TimedLabel;

/** Audacity's labels: start, end and label, between tabs. A line that begins with a backslash gives the frequencies of the label above. */
final class AudacityLabels implements Codec {

    private static final String CONTINUATION = "\\";

    @Override
    public boolean recognises(TextFile file) {
        List<Row> rows = file.rows(AudacityLabels::cells);
        return rows.isEmpty()
                || rows.stream().anyMatch(row -> Numbers.parse(row.cell(0)).isPresent());
    }

    @Override
    public Annotation read(TextFile file, RegionCheck check) throws MalformedFileException {
        List<TimedLabel> regions = new ArrayList<>();
        boolean continued = false;
        for (Row row : file.rows(AudacityLabels::cells)) {
            if (!row.cell(0).equals(CONTINUATION)) {
                regions.add(check.passed(new TimedLabel(Spans.of(row, 0, 1), row.cell(2)), row.place()));
                continued = false;
            } else if (regions.isEmpty()) {
                throw row.fault("these frequencies follow no label");
            } else if (!continued) { // Audacity keeps any further such lines for later versions.
                TimedLabel above = regions.removeLast();
                regions.add(new TimedLabel(above.span(), above.label(), Bands.of(row, 1, 2)));
                continued = true;
            }
        }
        return new Annotation(regions);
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
