package org.auscult.corpus.layout;

import static java.util.stream.Collectors.joining;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.auscult.base.Slugs;
import org.auscult.corpus.Warnings;
import org.auscult.corpus.text.Header;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.Row;

/** Where each {@link Column} is in one label table. */
final class TableColumns {

    private final Header header;
    private final Map<Column, List<Integer>> candidates = new EnumMap<>(Column.class);

    TableColumns(Header header) throws MalformedFileException {
        this.header = header;
        for (Column column : Column.values()) {
            header.requireSingle(column.headers());
            candidates.put(column, column.candidatesAmong(header.names()));
        }
    }

    /** -1 if the table lacks the column. */
    int indexOf(Column column) {
        List<Integer> indexes = candidates.getOrDefault(column, List.of());
        return indexes.isEmpty() ? -1 : indexes.getFirst();
    }

    /** Empty if the table lacks the column. */
    String cell(Row row, Column column) {
        return row.cell(indexOf(column));
    }

    int count() {
        return header.names().size();
    }

    boolean areThoseOfAnExport() {
        return header.row().cells().containsAll(TableWriter.COLUMNS);
    }

    /** Says which header counts wherever several could be the same column. */
    void warnOfChoices(Warnings warnings) {
        candidates.forEach((column, indexes) -> {
            if (indexes.size() > 1) {
                String ignored = indexes.stream().skip(1).map(this::quoted).collect(joining(" and "));
                warnings.add("The " + Slugs.of(column) + " is read from the column " + quoted(indexes.getFirst())
                        + ", not from " + ignored + ". To use another, remove or rename the first.");
            }
        });
    }

    private String quoted(int index) {
        return "\"" + header.row().cell(index) + "\"";
    }
}
