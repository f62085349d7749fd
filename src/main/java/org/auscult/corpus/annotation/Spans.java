package org.auscult.corpus.annotation;

import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.Numbers;
import org.auscult.corpus.text.Place;
import org.auscult.corpus.text.Row;
import org.auscult.sound.TimeSpan;

/** Checks the times of a region as it is read. */
final class Spans {

    private Spans() {}

    static TimeSpan of(Row row, int startCell, int endCell) throws MalformedFileException {
        return of(row.place(), row.number(startCell, "start time"), row.number(endCell, "end time"));
    }

    static TimeSpan of(Place place, double start, double end) throws MalformedFileException {
        if (start < 0) {
            throw place.fault("it starts at " + Numbers.plain(start) + " s, before the recording does");
        }
        if (end < start) {
            throw place.fault(
                    "it ends at " + Numbers.plain(end) + " s, before it starts at " + Numbers.plain(start) + " s");
        }
        return new TimeSpan(start, end);
    }
}
