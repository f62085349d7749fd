package org.auscult.corpus.text;

import java.util.List;
import java.util.regex.Pattern;

/** Splits lines of single words and numbers, separated by tabs, spaces, semicolons or commas. */
public final class Fields {

    private static final Pattern NOT_A_COMMA = Pattern.compile("[;\\h]");
    private static final Pattern ANY = Pattern.compile("[,;\\h\"]+");
    private static final Pattern ANY_BUT_DECIMAL_COMMA = Pattern.compile("[;\\h\"]|(?<!\\d),|,(?!\\d)");

    private Fields() {}

    /** A comma between digits is a decimal mark if the line has some other separator or quotes its numbers. */
    public static List<String> of(String line) {
        String trimmed = Words.trim(line);
        boolean commasOnly = !NOT_A_COMMA.matcher(trimmed).find() && !trimmed.contains("\"");
        return (commasOnly ? ANY : ANY_BUT_DECIMAL_COMMA)
                .splitAsStream(trimmed)
                .filter(field -> !field.isEmpty())
                .toList();
    }

    /** The rows from the first that begins with a key: anything above it is a title or a header. */
    public static List<Row> under(TextFile file, Pattern key) throws MalformedFileException {
        List<Row> all = file.rows(Fields::of);
        List<Row> rows = all.stream()
                .dropWhile(row -> !key.matcher(row.cell(0)).lookingAt())
                .toList();
        if (rows.isEmpty() && !all.isEmpty()) {
            throw file.place().fault("no line begins with the name of a patient or recording");
        }
        return rows;
    }
}
