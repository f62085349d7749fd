package org.auscult.sound;

import java.util.function.DoubleUnaryOperator;

/** A stretch of a recording, in seconds from its beginning. */
public record TimeSpan(double start, double end) {

    public TimeSpan {
        if (!(start >= 0 && end >= start && Double.isFinite(end))) {
            throw new IllegalArgumentException("A span cannot run from " + start + " s to " + end + " s");
        }
    }

    public double seconds() {
        return end - start;
    }

    public boolean contains(double time) {
        return time >= start && time < end;
    }

    /** The pause from this span's end to a later one's start. */
    public TimeSpan until(TimeSpan later) {
        return new TimeSpan(/* start= */ end, /* end= */ later.start);
    }

    public TimeSpan onClock(DoubleUnaryOperator time) {
        return new TimeSpan(time.applyAsDouble(start), time.applyAsDouble(end));
    }

    /** The seconds that both spans cover. */
    public double overlap(TimeSpan other) {
        return Math.max(0, Math.min(end, other.end) - Math.max(start, other.start));
    }
}
