package org.auscult.corpus.text;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** A row of column names, which are compared as slugs. */
public final class Header {

    private final Row row;
    private final List<String> names;

    Header(Row row) {
        this.row = row;
        this.names = row.cells().stream().map(Words::slug).toList();
    }

    public Row row() {
        return row;
    }

    public List<String> names() {
        return names;
    }

    /** The index of a column, or -1. Its other names follow the first after bars, in order of preference. */
    public int indexOf(String column) {
        String wanted = "|" + column + "|";
        return names.stream()
                .filter(name -> !name.isEmpty() && wanted.contains("|" + name + "|"))
                .min(Comparator.comparingInt(name -> wanted.indexOf("|" + name + "|")))
                .map(names::indexOf)
                .orElse(-1);
    }

    /** The first names of the columns that this header lacks. */
    List<String> lacks(String... columns) {
        return Arrays.stream(columns)
                .filter(column -> indexOf(column) < 0)
                .map(column -> column.replaceFirst("\\|.*", ""))
                .toList();
    }

    /** Refuses a header in which one of these columns appears twice. */
    public void requireSingle(String... columns) throws MalformedFileException {
        for (String column : columns) {
            int index = indexOf(column);
            if (index >= 0 && names.lastIndexOf(names.get(index)) != index) {
                throw row.fault("two columns are called " + row.cell(index) + "; rename or remove one");
            }
        }
    }

    boolean isRepeatedBy(Row other) {
        return other.cell(0).equals(row.cell(0)) && new Header(other).names.equals(names);
    }
}
