package org.auscult.learn.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.auscult.label.TimedLabel;
import org.auscult.sound.Filters;
import org.auscult.sound.Sound;
import org.auscult.sound.TimeSpan;

/**
 * The breaths in a recording.
 *
 * @param starts when each breath in begins, in seconds and in order
 * @param seconds the length of the recording
 * @param miscounted whether the loudness repeats at half or twice the pace of these breaths
 */
public record Breathing(List<Double> starts, double seconds, boolean miscounted) {

    private static final double LEAST_PROBABILITY = 0.6;
    private static final double DIP = 0.35;

    /** A hundred breaths a minute would be 0.6 s apart. */
    private static final double SHORTEST_SECONDS = 0.5;

    /** An interval within this share of the median is a usual one. */
    private static final double USUAL = 0.3;

    private static final int FEWEST_FOR_RATE = 2;
    private static final double MOSTLY = 0.7;
    private static final double COVERED_SHARE = 0.3;

    private static final double LOUDNESS_STEP = 0.064;
    private static final int FEWEST_STEPS = 20;
    private static final double WEAK_CORRELATION = 0.25;
    private static final double CLEARLY_MORE = 0.2;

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
        return new Breathing(List.copyOf(starts), step * breathingIn.length, false);
    }

    /** The same breaths on another clock. */
    public Breathing onClock(DoubleUnaryOperator time) {
        return new Breathing(starts.stream().map(time::applyAsDouble).toList(), seconds, miscounted);
    }

    /** Checks the count against the loudness, which also repeats with each breath. A breath out can be taken for a breath in. */
    public Breathing checkedAgainst(Sound sound) {
        OptionalDouble rate = rate();
        if (rate.isEmpty()) {
            return this;
        }
        Sound breaths = Filters.bandPass(sound, 3, 150, 800);
        double[] loudness = DoubleStream.iterate(
                        0, time -> time + 3 * LOUDNESS_STEP <= sound.seconds(), time -> time + LOUDNESS_STEP)
                .map(time -> Math.log(breaths.during(new TimeSpan(time, time + 3 * LOUDNESS_STEP))
                                .rms()
                        + 1e-9))
                .toArray();
        double period = 60 / rate.getAsDouble() / LOUDNESS_STEP;
        double own = repetition(loudness, period);
        double other = Math.max(repetition(loudness, 2 * period), repetition(loudness, period / 2));
        return new Breathing(starts, seconds, own < WEAK_CORRELATION && other > own + CLEARLY_MORE);
    }

    /** The highest correlation of a course with itself about so many steps later; -1 if it is too short to tell. */
    private static double repetition(double[] course, double steps) {
        return IntStream.rangeClosed((int) Math.round(0.88 * steps), (int) Math.round(1.12 * steps))
                .filter(lag -> course.length - lag > FEWEST_STEPS)
                .mapToDouble(lag -> new PearsonsCorrelation()
                        .correlation(
                                Arrays.copyOf(course, course.length - lag),
                                Arrays.copyOfRange(course, lag, course.length)))
                .max()
                .orElse(-1);
    }

    /** Each lasts until the next. The last one, and one before a missed breath, get the usual length. */
    public List<TimedLabel> breaths() {
        if (starts.size() < 2) {
            return List.of();
        }
        double usual = StatUtils.percentile(intervals(), 50);
        List<TimedLabel> breaths = new ArrayList<>();
        for (int i = 0; i < starts.size(); i++) {
            double start = starts.get(i);
            boolean followed = i + 1 < starts.size() && starts.get(i + 1) - start <= (1 + 2 * USUAL) * usual;
            double end = followed ? starts.get(i + 1) : Math.min(seconds, start + usual);
            breaths.add(new TimedLabel(new TimeSpan(start, end), TimedLabel.BREATH));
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
        boolean sure = !miscounted
                && usual.length >= FEWEST_FOR_RATE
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
