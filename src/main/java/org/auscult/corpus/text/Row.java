package org.auscult.corpus.text;

import java.util.List;

/** The trimmed cells of one line or spreadsheet row. */
public record Row(Place place, List<String> cells) {

    public Row {
        cells = cells.stream().map(Words::trim).toList();
    }

    /** The cell at an index; empty if the row has no such cell. */
    public String cell(int index) {
        return index >= 0 && index < cells.size() ? cells.get(index) : "";
    }

    /** The number of cells up to the last that holds something. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    public boolean isBlank() {
        return width() == 0;
    }

    public double number(int index, String meaning) throws MalformedFileException {
        return place.number(cell(index), meaning);
    }

    public MalformedFileException fault(String cause) {
        return place.fault(cause);
    }
}
