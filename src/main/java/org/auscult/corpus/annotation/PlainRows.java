package org.auscult.corpus.annotation;

import java.util.ArrayList;
import java.util.List;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.Row;
import org.auscult.corpus.text.TextFile;

/** Start, end and label without a header, where commas, semicolons, quotes or clock times rule out Audacity's format. */
final class PlainRows implements AnnotationReader {

    @Override
    public boolean recognises(TextFile file) {
        List<Row> rows = BareRows.of(file);
        if (rows.isEmpty()) {
            return false;
        }
        Row first = rows.getFirst();
        boolean audacity = file.text().contains("\t")
                && !file.text().stripLeading().startsWith("\"")
                && !Times.isClock(first.cell(0));
        return !audacity && first.width() <= 3 && Times.isTime(first.cell(0)) && Times.isTime(first.cell(1));
    }

    @Override
    public Annotation read(TextFile file, RegionCheck check) throws MalformedFileException {
        List<Region> regions = new ArrayList<>();
        for (Row row : BareRows.of(file)) {
            if (row.width() > 3) {
                throw row.fault("expected three values (start, end, label) but found " + row.width()
                        + "; put quotation marks around a value that holds the delimiter");
            }
            regions.add(check.passed(new Region(Spans.of(row, 0, 1), row.cell(2)), row.place()));
        }
        return new Annotation(regions);
    }
}
