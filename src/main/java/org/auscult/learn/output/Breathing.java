package org.auscult.learn.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.auscult.corpus.Segment;
import org.auscult.sound.TimeSpan;

/**
 * The breaths in a recording.
 *
 * @param starts when each breath in begins, in seconds and in order
 * @param seconds the length of the recording
 */
public record Breathing(List<Double> starts, double seconds) {

    private static final double LEAST_PROBABILITY = 0.6;
    private static final double DIP = 0.35;

    /** A hundred breaths a minute would be 0.6 s apart. */
    private static final double SHORTEST_SECONDS = 0.5;

    /** An interval within this share of the median is a usual one. */
    private static final double USUAL = 0.3;

    private static final int FEWEST_FOR_RATE = 2;
    private static final double MOSTLY = 0.7;
    private static final double COVERED_SHARE = 0.3;

    /** From the probability, at each step, that a breath in is under way. */
    static Breathing of(double[] breathingIn, double step) {
        Peaks peaks = new Peaks(breathingIn);
        List<Double> starts = new ArrayList<>();
        for (Peaks.Peak peak : peaks.above(LEAST_PROBABILITY, DIP)) {
            double start = step * peaks.start(peak, 0.5);
            // A breath that was under way when the recording began has no known start.
            boolean rose = peaks.rise(peak) >= DIP;
            if (rose && (starts.isEmpty() || start - starts.getLast() >= SHORTEST_SECONDS)) {
                starts.add(start);
            }
        }
        return new Breathing(List.copyOf(starts), step * breathingIn.length);
    }

    /** Each lasts until the next. The last one, and one before a missed breath, get the usual length. */
    public List<Segment> breaths() {
        if (starts.size() < 2) {
            return List.of();
        }
        double usual = StatUtils.percentile(intervals(), 50);
        List<Segment> breaths = new ArrayList<>();
        for (int i = 0; i < starts.size(); i++) {
            double start = starts.get(i);
            boolean followed = i + 1 < starts.size() && starts.get(i + 1) - start <= (1 + 2 * USUAL) * usual;
            double end = followed ? starts.get(i + 1) : Math.min(seconds, start + usual);
            breaths.add(new Segment(new TimeSpan(start, end), Segment.BREATH));
        }
        return breaths;
    }

    /** Breaths a minute, if most came evenly and they cover enough of the recording. */
    public OptionalDouble rate() {
        double[] intervals = intervals();
        double median = StatUtils.percentile(intervals, 50);
        double[] usual = Arrays.stream(intervals)
                .filter(interval -> Math.abs(interval / median - 1) <= USUAL)
                .toArray();
        boolean sure = usual.length >= FEWEST_FOR_RATE
                && usual.length >= MOSTLY * intervals.length
                && StatUtils.sum(usual) >= COVERED_SHARE * seconds;
        return sure ? OptionalDouble.of(60 / StatUtils.mean(usual)) : OptionalDouble.empty();
    }

    /** The seconds from each start to the next. */
    public double[] intervals() {
        return IntStream.range(1, starts.size())
                .mapToDouble(i -> starts.get(i) - starts.get(i - 1))
                .toArray();
    }
}
