package org.auscult.corpus.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The rows under a header, from CSV with any common delimiter or from a workbook. Titles and empty rows are dropped. */
public record Table(Header header, List<Row> rows) {

    private static final int LOWEST_HEADER = 100;

    /** Reads the table that has these columns, named as for {@link Header#indexOf}. */
    public static Table read(Path file, String... columns) throws IOException {
        Place place = new Place(file.toString());
        byte[] bytes = TextFile.bytesOf(file);
        if (!Workbooks.isWorkbook(bytes)) {
            return read(TextFile.of(place.name(), bytes), columns);
        }
        List<Sheet> sheets = Workbooks.sheets(place, bytes);
        List<Header> headers = sheets.stream()
                .flatMap(sheet -> headerOf(sheet, columns).stream())
                .toList();
        if (headers.size() > 1) {
            throw headers.get(1).row().fault("a second sheet holds such a table; join the two, or hide one");
        }
        return first(place, sheets, columns);
    }

    public static Table read(TextFile file, String... columns) throws MalformedFileException {
        return first(file.place(), Delimited.readings(file).toList(), columns);
    }

    /** The header under which {@link #read(TextFile, String...)} would read, whatever faults the rows have. */
    public static Optional<Header> headerOf(TextFile file, String... columns) {
        return Delimited.readings(file)
                .flatMap(sheet -> headerOf(sheet, columns).stream())
                .findFirst();
    }

    /** What a user who is to name a file's columns can choose from: the first row that is as wide as most. */
    public static List<String> likelyHeaders(Path file) throws IOException {
        byte[] bytes = TextFile.bytesOf(file);
        Stream<Sheet> sheets = Workbooks.isWorkbook(bytes)
                ? Workbooks.sheets(new Place(file.toString()), bytes).stream()
                : Delimited.readings(TextFile.of(file.toString(), bytes));
        return sheets.max(Comparator.comparingInt(Table::usualWidth)).stream()
                .flatMap(sheet -> candidates(sheet)
                        .filter(header -> header.row().width() >= usualWidth(sheet))
                        .limit(1))
                .flatMap(header -> header.row().cells().stream())
                .filter(cell -> !Words.slug(cell).isEmpty())
                .toList();
    }

    private static int usualWidth(Sheet sheet) {
        int[] widths = sheet.rows().stream()
                .filter(row -> !row.isBlank())
                .limit(LOWEST_HEADER)
                .mapToInt(Row::width)
                .sorted()
                .toArray();
        return widths.length == 0 ? 0 : widths[widths.length / 2];
    }

    /** Finds the table among rows that are already cut into cells. */
    public static Table among(Place place, List<Row> rows, String... columns) throws MalformedFileException {
        return first(place, List.of(new Sheet(rows, null)), columns);
    }

    /** The cell under a column; empty if the table has no such column. */
    public String cell(Row row, String column) {
        return row.cell(header.indexOf(column));
    }

    private static Table first(Place place, List<Sheet> sheets, String... columns) throws MalformedFileException {
        for (Sheet sheet : sheets) {
            Optional<Header> header = headerOf(sheet, columns);
            if (header.isPresent()) {
                header.get().requireSingle(columns);
                return under(header.get(), sheet);
            }
        }
        Header nearest = sheets.stream()
                .flatMap(Table::candidates)
                .min(Comparator.comparingInt(header -> header.lacks(columns).size()))
                .orElseThrow(() -> place.fault("the file holds no table"));
        throw new MissingColumnException(nearest.row().place(), nearest.lacks(columns));
    }

    private static Optional<Header> headerOf(Sheet sheet, String... columns) {
        return candidates(sheet)
                .filter(header -> header.lacks(columns).isEmpty())
                .findFirst();
    }

    private static Stream<Header> candidates(Sheet sheet) {
        return sheet.rows().stream()
                .filter(row -> !row.isBlank())
                .limit(LOWEST_HEADER)
                .map(Header::new);
    }

    private static Table under(Header header, Sheet sheet) throws MalformedFileException {
        if (sheet.fault() != null) {
            throw sheet.fault();
        }
        List<Row> rows = sheet.rows().stream()
                .skip(sheet.rows().indexOf(header.row()))
                .filter(row -> !row.isBlank() && !header.isRepeatedBy(row))
                .toList();
        int columns = header.names().size();
        for (Row row : rows) {
            if (row.width() > columns) {
                throw row.fault("it has " + row.width() + " cells but the header has " + columns
                        + "; put quotation marks around a value that holds the delimiter, such as a decimal comma");
            }
        }
        return new Table(header, rows);
    }
}
