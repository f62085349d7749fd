package org.auscult.corpus.annotation;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.auscult.corpus.text.Delimited;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.Row;
import org.auscult.corpus.text.TextFile;

/** Cuts a file without a header into cells. */
final class BareRows {
    static final String THREE_NUMBERS =
            "nothing tells what these three numbers are; add a header that names the columns start, end or duration, and label";

    /** Its commas, if it has any, are decimal marks or part of the label. */
    private static final Pattern SPACED = Pattern.compile("[\\d.,]*\\d +[\\d.,]*\\d( |$)");

    /** A comment, or the line in which Excel names the delimiter. A spreadsheet's error such as #REF! is neither. */
    private static final Pattern NO_DATA = Pattern.compile("(?s)\"?#(?![A-Z/0]+[!?]|N/A).*|sep=.?");

    private static final Pattern SEMICOLON_AFTER_NUMBER = Pattern.compile("\\d\"? *;");

    private BareRows() {}

    /** None if the cells are separated by spaces, or a quotation mark is left open. */
    static List<Row> of(TextFile file) {
        try {
            Optional<Character> delimiter = delimiterOf(file);
            List<Row> rows = delimiter.isEmpty() ? List.of() : Delimited.rows(file, delimiter.get());
            return data(rows);
        } catch (MalformedFileException e) {
            return List.of();
        }
    }

    /** From the first line of data. A tab or a semicolon after the label has begun is part of it. */
    static Optional<Character> delimiterOf(TextFile file) {
        return file.text()
                .lines()
                .filter(line -> line.chars().anyMatch(Character::isDigit)
                        && !NO_DATA.matcher(line).matches())
                .findFirst()
                .filter(line -> !SPACED.matcher(line.strip()).lookingAt())
                .map(line -> {
                    if (line.replaceFirst("\\d\"?,\"?\\p{L}.*", "").contains("\t")) {
                        return '\t';
                    }
                    return SEMICOLON_AFTER_NUMBER.matcher(line).find() ? ';' : ',';
                });
    }

    /** Without empty rows and comments. */
    static List<Row> data(List<Row> rows) {
        return rows.stream()
                .filter(row -> !row.isBlank() && !NO_DATA.matcher(row.cell(0)).matches())
                .toList();
    }
}
