package org.auscult.learn.output;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.stat.StatUtils;
import org.auscult.corpus.Segment;

/**
 * The heartbeats in a recording.
 *
 * @param sounds each S1 and S2 that is likely enough to be marked
 * @param clear the whole beats that are sure enough to be measured
 * @param seconds the length of the recording
 */
public record Heartbeats(List<Segment> sounds, List<Beat> clear, double seconds) {
    /** In the order of a beat. */
    public static final List<String> PHASES = List.of(Segment.S1, Segment.SYSTOLE, Segment.S2, Segment.DIASTOLE);

    private static final int FEWEST_AUDIBLE = 2;
    private static final int FEWEST_FOR_RATE = 3;
    private static final double AUDIBLE_SHARE = 0.2;

    /** An interval within this share of the median is a usual one. */
    private static final double USUAL = 0.3;

    private static final double MOSTLY = 0.75;

    /** Whether enough of the recording has clear beats to call it a heart's and to judge it. */
    public boolean areAudible() {
        return clear.size() >= FEWEST_AUDIBLE && clearShare() >= AUDIBLE_SHARE;
    }

    /**
     * Beats a minute, if that is sure. A few unusual intervals are missed or false beats, and are left out. Many are an
     * uneven rhythm, whose mean counts only if most of the recording is clear.
     */
    public OptionalDouble rate() {
        if (!areAudible() || clear.size() < FEWEST_FOR_RATE) {
            return OptionalDouble.empty();
        }
        double[] intervals = intervals();
        double median = StatUtils.percentile(intervals, 50);
        double[] usual = Arrays.stream(intervals)
                .filter(interval -> Math.abs(interval / median - 1) < USUAL)
                .toArray();
        if (usual.length >= MOSTLY * intervals.length) {
            return OptionalDouble.of(60 / StatUtils.mean(usual));
        }
        return clearShare() >= MOSTLY ? OptionalDouble.of(60 / StatUtils.mean(intervals)) : OptionalDouble.empty();
    }

    /** The seconds from each clear beat to the next S1. */
    public double[] intervals() {
        return clear.stream().mapToDouble(Beat::seconds).toArray();
    }

    /** The clear beats as labels. */
    public List<Segment> phases() {
        return clear.stream().flatMap(beat -> beat.phases().stream()).toList();
    }

    private double clearShare() {
        return StatUtils.sum(intervals()) / seconds;
    }
}
