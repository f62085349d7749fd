package org.auscult.corpus.annotation;

import java.util.List;
import java.util.Optional;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.Row;
import org.auscult.corpus.text.TextFile;
import org.auscult.label.TimedLabel;

/** Start, end and label without a header, where commas, semicolons, quotes or clock times rule out Audacity's format. */
final class PlainRows implements AnnotationReader {

    @Override
    public boolean recognises(TextFile file) {
        List<Row> rows = BareRows.of(file);
        boolean audacity = BareRows.delimiterOf(file).equals(Optional.of('\t'))
                && !file.text().stripLeading().startsWith("\"")
                && rows.stream().noneMatch(row -> TimeNotation.isClock(row.cell(0)));
        return !audacity
                && rows.stream()
                        .filter(row -> TimeNotation.isTime(row.cell(0)) && TimeNotation.isTime(row.cell(1)))
                        .limit(1)
                        .anyMatch(row -> row.width() <= 3);
    }

    @Override
    public void read(TextFile file, Regions regions) throws MalformedFileException {
        for (Row row : BareRows.of(file)) {
            if (row.width() > 3) {
                throw row.fault("expected three values (start, end, label) but found " + row.width()
                        + "; put quotation marks around a value that holds the delimiter");
            }
            regions.add(row.place(), new TimedLabel(regions.span(row, 0, 1), row.cell(2)));
        }
    }
}
