package org.auscult.learn.output;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.auscult.label.TimedLabel;
import org.auscult.sound.Filters;
import org.auscult.sound.Gapless;
import org.auscult.sound.Sound;
import org.auscult.sound.TimeSpan;

/**
 * The heartbeats in a recording.
 *
 * @param sounds each S1 and S2 that is likely enough to be marked
 * @param clear the whole beats that are sure enough to be measured
 * @param seconds the length of the recording
 */
public record Heartbeats(List<TimedLabel> sounds, List<Beat> clear, double seconds) {
    /** In the order of a beat. */
    public static final List<String> PHASES =
            List.of(TimedLabel.S1, TimedLabel.SYSTOLE, TimedLabel.S2, TimedLabel.DIASTOLE);

    private static final int FEWEST_AUDIBLE = 2;
    private static final int FEWEST_FOR_RATE = 3;
    private static final double AUDIBLE_SHARE = 0.2;

    /** An interval within this share of the median is a usual one. */
    private static final double USUAL = 0.3;

    private static final double MOSTLY = 0.75;

    /** An interval this many times the median may be two beats. */
    private static final double LONG = 1.45;

    /** The share of a beat's amplitude that a pause stays under. */
    private static final double QUIET = 0.4;

    private static final double LEVEL_SECONDS = 0.04;

    /** Whether enough of the recording has clear beats to call it a heart's and to judge it. */
    public boolean areAudible() {
        return clear.size() >= FEWEST_AUDIBLE && clearShare() >= AUDIBLE_SHARE;
    }

    /**
     * Beats a minute, if that is sure. A single pause, or one unusual interval in ten, says nothing about the rate and is left
     * out. More of them are an uneven rhythm, whose mean counts only if most of the recording is clear.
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
        if (intervals.length - usual.length > Math.max(1, intervals.length / 10) && clearShare() >= MOSTLY) {
            return OptionalDouble.of(60 / StatUtils.mean(intervals));
        }
        return usual.length >= MOSTLY * intervals.length
                ? OptionalDouble.of(60 / StatUtils.mean(usual))
                : OptionalDouble.empty();
    }

    /** The same clear beats on another clock. */
    public Heartbeats onClock(DoubleUnaryOperator time) {
        return new Heartbeats(
                sounds,
                clear.stream()
                        .map(beat -> new Beat(
                                beat.s1().onClock(time), beat.s2().onClock(time), time.applyAsDouble(beat.end())))
                        .toList(),
                seconds);
    }

    /**
     * Without the unusually long beats that may hide a missed one. A pause counts only if nothing in it is nearly as loud as
     * the beats, and if it has no digital silence, in which a recorder may have dropped a beat.
     *
     * @param sound on the clock of the beats
     */
    public Heartbeats withoutDoubtfulPauses(Sound sound) {
        double longestUsual = longestUsual(clear);
        if (clear.stream().allMatch(beat -> beat.seconds() <= longestUsual)) {
            return this;
        }
        Sound low = Filters.bandPass(sound, 2, 30, 200);
        List<TimeSpan> silences = Gapless.of(sound).gaps();
        double usual = StatUtils.percentile(
                clear.stream()
                        .mapToDouble(beat -> Math.max(loudest(low, beat.s1()), loudest(low, beat.s2())))
                        .toArray(),
                50);
        Predicate<TimeSpan> isQuiet = pause -> loudest(low, pause) < QUIET * usual
                && silences.stream().allMatch(silence -> silence.overlap(pause) == 0);
        return new Heartbeats(
                sounds,
                clear.stream()
                        .filter(beat -> beat.seconds() <= longestUsual || isQuiet.test(withoutEdges(beat.diastole())))
                        .toList(),
                seconds);
    }

    /** NaN if there is no beat. */
    static double longestUsual(List<Beat> beats) {
        return LONG
                * StatUtils.percentile(beats.stream().mapToDouble(Beat::seconds).toArray(), 50);
    }

    private static TimeSpan withoutEdges(TimeSpan span) {
        double edge = Math.min(2 * LEVEL_SECONDS, span.seconds() / 2);
        return new TimeSpan(span.start() + edge, Math.max(span.start() + edge, span.end() - edge));
    }

    private static double loudest(Sound sound, TimeSpan span) {
        return DoubleStream.iterate(span.start(), time -> time < span.end(), time -> time + LEVEL_SECONDS / 2)
                .map(time ->
                        sound.during(new TimeSpan(time, time + LEVEL_SECONDS)).rms())
                .max()
                .orElse(0);
    }

    /** The seconds from each clear beat to the next S1. */
    public double[] intervals() {
        return clear.stream().mapToDouble(Beat::seconds).toArray();
    }

    /** The clear beats as labels. */
    public List<TimedLabel> phases() {
        return clear.stream().flatMap(beat -> beat.phases().stream()).toList();
    }

    private double clearShare() {
        return StatUtils.sum(intervals()) / seconds;
    }
}
