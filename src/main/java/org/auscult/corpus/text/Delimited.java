package org.auscult.corpus.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Splits text into cells by the quoting rules of CSV. */
public final class Delimited {

    private static final String DELIMITERS = ",;\t|";

    private Delimited() {}

    /** One reading for each delimiter in use. The header tells which is right. */
    static Stream<Sheet> readings(TextFile file) {
        return DELIMITERS.chars().mapToObj(delimiter -> cut(file, (char) delimiter));
    }

    /** All rows, empty ones too, of a file whose delimiter is known. */
    public static List<Row> rows(TextFile file, char delimiter) throws MalformedFileException {
        Sheet sheet = cut(file, delimiter);
        if (sheet.fault() != null) {
            throw sheet.fault();
        }
        return sheet.rows();
    }

    private static Sheet cut(TextFile file, char delimiter) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false) // Row numbers are then those of a spreadsheet.
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        List<Row> rows = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(file.text(), format)) {
            for (CSVRecord record : parser) {
                rows.add(new Row(file.place().at("row", record.getRecordNumber()), record.toList()));
            }
            return new Sheet(rows, null);
        } catch (IOException | UncheckedIOException e) {
            return new Sheet(rows, file.place().at("row", rows.size() + 1L).fault("a quotation mark is never closed"));
        }
    }
}
