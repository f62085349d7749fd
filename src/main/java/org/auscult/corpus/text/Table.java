package org.auscult.corpus.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The rows under a header, with their cells found by column name. */
public record Table(Row header, List<Row> rows) {

    /** Reads a table whose header has the given columns, named as slugs. */
    public static Table read(Path file, String... columns) throws IOException {
        TextFile text = TextFile.read(file);
        List<Row> rows = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(text.text(), CSVFormat.DEFAULT)) {
            for (CSVRecord record : parser) {
                rows.add(new Row(text.place().at("row", record.getRecordNumber()), record.toList()));
            }
        } catch (UncheckedIOException e) {
            throw text.place().fault("a quotation mark is not closed");
        }
        if (rows.isEmpty()
                || !rows.getFirst().cells().stream().map(Words::slug).toList().containsAll(List.of(columns))) {
            throw text.place().fault("the header needs the columns " + String.join(", ", columns));
        }
        return new Table(rows.getFirst(), rows.subList(1, rows.size()));
    }

    public String cell(Row row, String column) {
        return row.cell(header.cells().stream().map(Words::slug).toList().indexOf(column));
    }
}
