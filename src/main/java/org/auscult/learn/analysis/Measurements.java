package org.auscult.learn.analysis;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.util.Precision;
import org.auscult.learn.output.Breathing;
import org.auscult.learn.output.Heartbeats;
import org.jspecify.annotations.Nullable;

/**
 * What was measured in a recording. A value that is not sure is absent.
 *
 * @param heartRate beats a minute
 * @param shortBeatInterval the seconds from beat to beat that a fifth of the intervals lie under; only if the beats came unevenly
 * @param longBeatInterval those that a fifth lie over
 * @param respiratoryRate breaths a minute
 * @param wheezeShare the share of the time with wheeze, from 0 to 1
 */
public record Measurements(
        @Nullable Double heartRate,
        @Nullable Double shortBeatInterval,
        @Nullable Double longBeatInterval,
        @Nullable Double respiratoryRate,
        @Nullable Double wheezeShare) {
    public static final Measurements NONE = new Measurements(null, null, null);

    /** Intervals that differ by more than this share of the shorter one are reported. */
    private static final double UNEVEN = 0.2;

    private static final int FIFTHS = 5;

    public Measurements(
            @Nullable Double heartRate, @Nullable Double shortBeatInterval, @Nullable Double longBeatInterval) {
        this(heartRate, shortBeatInterval, longBeatInterval, null, null);
    }

    static Measurements of(Breathing breathing, OptionalDouble wheezeShare) {
        return new Measurements(null, null, null, rounded(breathing.rate(), 1), rounded(wheezeShare, 3));
    }

    private static @Nullable Double rounded(OptionalDouble value, int decimals) {
        return value.isPresent() ? Precision.round(value.getAsDouble(), decimals) : null;
    }

    static Measurements of(Heartbeats beats) {
        if (beats.rate().isEmpty()) {
            return NONE;
        }
        double rate = Precision.round(beats.rate().getAsDouble(), 1);
        double[] intervals = Arrays.stream(beats.intervals()).sorted().toArray();
        // A false or missed beat must not make a rhythm uneven, so the outer fifths are left out.
        int outer = Math.ceilDiv(intervals.length, FIFTHS);
        double shorter = intervals[outer];
        double longer = intervals[intervals.length - 1 - outer];
        return longer > shorter * (1 + UNEVEN)
                ? new Measurements(rate, Precision.round(shorter, 2), Precision.round(longer, 2))
                : new Measurements(rate, null, null);
    }

    /** The spread of an uneven rhythm in words. It is no diagnosis: a child's heart also speeds and slows with each breath. */
    public Optional<String> unevenRhythm() {
        return shortBeatInterval == null || longBeatInterval == null
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "The beats came unevenly, most of them %.2f to %.2f s apart.",
                        shortBeatInterval,
                        longBeatInterval));
    }
}
