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
        return of(row, startCell, endCell, 1);
    }

    static TimeSpan of(Row row, int startCell, int endCell, double unitsPerSecond) throws MalformedFileException {
        return of(
                row.place(),
                TimeNotation.seconds(row.place(), row.cell(startCell), "start time", unitsPerSecond),
                TimeNotation.seconds(row.place(), row.cell(endCell), "end time", unitsPerSecond));
    }

    static TimeSpan lasting(Place place, double start, double duration) throws MalformedFileException {
        return of(place, start, duration == 0 ? start : TimeNotation.sum(start, duration));
    }

    static TimeSpan of(Place place, double start, double end) throws MalformedFileException {
        if (!Double.isFinite(start) || !Double.isFinite(end)) {
            throw place.fault("its times are too large");
        }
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
