package org.auscult.corpus.annotation;

import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.Numbers;
import org.auscult.corpus.text.Place;
import org.auscult.corpus.text.Row;
import org.auscult.corpus.text.Table;
import org.auscult.label.TimedLabel;
import org.jspecify.annotations.Nullable;

/** Checks the frequencies of a region as it is read. */
final class Bands {

    private Bands() {}

    /** None unless the row fills both columns. */
    static TimedLabel.@Nullable Band under(Table table, Row row, String low, String high)
            throws MalformedFileException {
        return table.cell(row, low).isEmpty() || table.cell(row, high).isEmpty()
                ? null
                : of(row, table.header().indexOf(low), table.header().indexOf(high));
    }

    static TimedLabel.@Nullable Band of(Row row, int lowCell, int highCell) throws MalformedFileException {
        return of(row.place(), row.number(lowCell, "low frequency"), row.number(highCell, "high frequency"));
    }

    /** Audacity writes -1 for an edge that was not set. */
    static TimedLabel.@Nullable Band of(Place place, double low, double high) throws MalformedFileException {
        if (high < 0 || Double.isInfinite(high)) {
            return null;
        }
        if (high < low) {
            throw place.fault(
                    "the high frequency " + Numbers.plain(high) + " is below the low frequency " + Numbers.plain(low));
        }
        return new TimedLabel.Band(Math.max(0, low), high);
    }
}
