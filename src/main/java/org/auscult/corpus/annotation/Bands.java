package org.auscult.corpus.annotation;

import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.Row;
import org.jspecify.annotations.Nullable;

/** Checks the frequencies of a region as it is read. */
final class Bands {

    private Bands() {}

    /** Audacity writes -1 for an edge that was not set. */
    static Region.@Nullable Band of(Row row, int lowCell, int highCell) throws MalformedFileException {
        double low = Math.max(0, row.number(lowCell, "low frequency"));
        double high = row.number(highCell, "high frequency");
        if (high < 0) {
            return null;
        }
        if (high < low) {
            throw row.fault(
                    "the high frequency " + row.cell(highCell) + " is below the low frequency " + row.cell(lowCell));
        }
        return new Region.Band(low, high);
    }
}
