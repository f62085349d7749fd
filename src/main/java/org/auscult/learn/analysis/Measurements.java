package org.auscult.learn.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.apache.commons.math3.util.Precision;
import org.auscult.learn.output.Heartbeats;
import org.jspecify.annotations.Nullable;

/**
 * What was measured in a recording. A value that is not sure is absent.
 *
 * @param heartRate beats a minute
 * @param shortBeatInterval the seconds from beat to beat that a fifth of the intervals lie under; only if the beats came unevenly
 * @param longBeatInterval those that a fifth lie over
 * @param longestBeatInterval the most seconds from one clear beat to the next
 * @param respiratoryRate breaths a minute
 * @param wheezeShare the share of the time with wheeze, from 0 to 1
 */
public record Measurements(
        @Nullable Double heartRate,
        @Nullable Double shortBeatInterval,
        @Nullable Double longBeatInterval,
        @Nullable Double longestBeatInterval,
        @Nullable Double respiratoryRate,
        @Nullable Double wheezeShare) {

    public static final Measurements NONE = new Measurements(null, null, null, null, null, null);

    /** Intervals that differ by more than this share of the shorter one are reported. */
    private static final double UNEVEN = 0.2;

    private static final int FIFTHS = 5;

    /** An interval this many times the mean one is a pause or a dropped beat. */
    private static final double PAUSE = 1.5;

    static Measurements of(OptionalDouble respiratoryRate, OptionalDouble wheezeShare) {
        return new Measurements(null, null, null, null, rounded(respiratoryRate, 1), rounded(wheezeShare, 3));
    }

    private static @Nullable Double rounded(OptionalDouble value, int decimals) {
        return value.isPresent() ? Precision.round(value.getAsDouble(), decimals) : null;
    }

    static Measurements of(Heartbeats beats) {
        if (beats.rate().isEmpty()) {
            return NONE;
        }
        double[] intervals = Arrays.stream(beats.intervals())
                .map(seconds -> Precision.round(seconds, 2))
                .sorted()
                .toArray();
        // A false or missed beat must not make a rhythm uneven, so the outer fifths are left out.
        int outer = Math.ceilDiv(intervals.length, FIFTHS);
        double shorter = intervals[outer];
        double longer = intervals[intervals.length - 1 - outer];
        boolean uneven = longer > shorter * (1 + UNEVEN);
        return new Measurements(
                rounded(beats.rate(), 1),
                uneven ? shorter : null,
                uneven ? longer : null,
                intervals[intervals.length - 1],
                null,
                null);
    }

    /** Sentences on an uneven rhythm and on a pause. They are no diagnosis: a child's heart also speeds and slows with each breath. */
    public List<String> rhythm() {
        List<String> sentences = new ArrayList<>();
        if (shortBeatInterval != null && longBeatInterval != null) {
            sentences.add(String.format(
                    Locale.ROOT,
                    "The beats came unevenly, most of them %.2f to %.2f s apart.",
                    shortBeatInterval,
                    longBeatInterval));
        }
        if (heartRate != null && longestBeatInterval != null && longestBeatInterval >= PAUSE * 60 / heartRate) {
            sentences.add(
                    String.format(Locale.ROOT, "The longest pause between two beats was %.1f s.", longestBeatInterval));
        }
        return sentences;
    }
}
