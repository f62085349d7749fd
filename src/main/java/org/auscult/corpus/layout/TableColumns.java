package org.auscult.corpus.layout;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.auscult.base.Slugs;
import org.auscult.base.Text;
import org.auscult.corpus.Warnings;
import org.auscult.corpus.folder.AudioFinder;
import org.auscult.corpus.text.Header;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.Numbers;
import org.auscult.corpus.text.Table;

/** Where each {@link Column} is in one label table. */
final class TableColumns {
    private final Header header;
    private final Map<Column, List<Integer>> indexes = new EnumMap<>(Column.class);
    private final List<String> choices = new ArrayList<>();

    TableColumns(Table table, NamedColumns named, AudioFinder audio) throws MalformedFileException {
        header = table.header();
        for (Column column : Column.values()) {
            List<String> headers = named.headersOf(column);
            header.requireSingle(String.join("|", headers));
            List<Integer> found = headers.stream()
                    .map(header.names()::indexOf)
                    .filter(index -> index >= 0)
                    .toList();
            if (found.size() > 1 && !named.names(column)) {
                String ignored = found.stream().skip(1).map(this::quoted).collect(joining(" and "));
                choices.add("The " + Slugs.of(column) + " is read from the column " + quoted(found.getFirst())
                        + ", not from " + ignored + ". To use another, name it.");
                found = found.subList(0, 1);
            }
            indexes.put(column, found);
        }
        if (!has(Column.FILE)) {
            indexes.put(
                    Column.FILE,
                    IntStream.range(0, count())
                            .filter(index -> indexes.values().stream().noneMatch(taken -> taken.contains(index))
                                    && namesAudio(table, index, audio))
                            .boxed()
                            .toList());
        }
    }

    /** A bare number may be anything, though a file is called so. */
    private static boolean namesAudio(Table table, int index, AudioFinder audio) {
        return table.rows().stream()
                .map(row -> row.cell(index))
                .anyMatch(cell -> Numbers.parse(cell).isEmpty() && audio.has(cell));
    }

    boolean has(Column column) {
        return indexOf(column) >= 0;
    }

    /** There can be several columns of files and of labels. */
    List<Integer> all(Column column) {
        return indexes.getOrDefault(column, List.of());
    }

    /** -1 if the table lacks the column. */
    int indexOf(Column column) {
        return all(column).isEmpty() ? -1 : all(column).getFirst();
    }

    String headerAt(int index) {
        return header.row().cell(index);
    }

    int count() {
        return header.names().size();
    }

    boolean areThoseOfAnExport() {
        return header.row().cells().containsAll(TableWriter.COLUMNS);
    }

    /** Says which header counts wherever several could be the same column. */
    void warnOfChoices(Warnings warnings) {
        choices.forEach(warnings::add);
    }

    private String quoted(int index) {
        return Text.quoted(headerAt(index));
    }
}
