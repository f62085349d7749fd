package org.auscult.corpus.annotation;

import java.util.List;
import java.util.regex.Pattern;
import org.auscult.corpus.text.Delimited;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.Row;
import org.auscult.corpus.text.TextFile;

/** Cuts a file without a header into cells, by the delimiter of its first line. */
final class BareRows {

    /** Its commas, if it has any, are decimal marks or part of the label. */
    private static final Pattern SPACED = Pattern.compile("[\\d.,]*\\d +[\\d.,]*\\d( |$)");

    private BareRows() {}

    /** None if the cells are separated by spaces or a quotation mark is left open. Lines that begin with # are comments. */
    static List<Row> of(TextFile file) {
        String first = file.text()
                .lines()
                .filter(line -> !line.isBlank() && !line.matches("\"?#.*"))
                .findFirst()
                .orElse("");
        if (SPACED.matcher(first.strip()).lookingAt()) {
            return List.of();
        }
        try {
            List<Row> rows = first.contains("\t") && !first.startsWith("\"")
                    ? file.rows(line -> List.of(line.split("\t", -1)))
                    : Delimited.rows(file, delimiterOf(first));
            return rows.stream()
                    .filter(row -> !row.isBlank() && !row.cell(0).matches("\"?#.*"))
                    .toList();
        } catch (MalformedFileException e) {
            return List.of();
        }
    }

    /** A semicolon inside a label does not count. */
    private static char delimiterOf(String line) {
        if (line.contains("\t")) {
            return '\t';
        }
        return line.matches("\"?[\\d.,: ]+\"? *;.*|[^,]*;.*") ? ';' : ',';
    }
}
