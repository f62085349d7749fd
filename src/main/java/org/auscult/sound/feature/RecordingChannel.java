package org.auscult.sound.feature;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.auscult.sound.Sound;

/** What a recording shows of its recorder, and not of the body: the noise floor, the bandwidth, the level and the length. */
public final class RecordingChannel {
    /** Sound above half of this is not looked at, since no model hears it. */
    private static final int HIGHEST_RATE = 8000;

    private static final double FRAME_SECONDS = 0.064;
    private static final int LONGEST_SECONDS = 15;
    private static final int[] BAND_EDGES = {15, 50, 125, 300, 700, 4000};

    /** Breaths and beats leave at least this share of the time quiet. */
    private static final double QUIET_PERCENT = 15;

    private static final double BANDWIDTH_DECIBELS = 50;

    private RecordingChannel() {}

    /** The level in decibels, the logarithms of the length and the bandwidth, and each band's share of the noise floor. */
    public static double[] of(Sound whole) {
        int length = Math.clamp(whole.samples().length, 1, LONGEST_SECONDS * whole.rate());
        Sound sound = whole.excerpt((whole.samples().length - length) / 2, length)
                .resampled(Math.min(whole.rate(), HIGHEST_RATE));
        int size = 2 * (int) Math.max(8, Math.round(FRAME_SECONDS * sound.rate() / 2));
        double binHertz = (double) sound.rate() / size;
        float[][] power = new Stft(size, size).binPower(sound.samples());
        double[] frames = IntStream.range(0, power[0].length)
                .mapToDouble(frame ->
                        Arrays.stream(power).mapToDouble(bin -> bin[frame]).sum())
                .toArray();
        double quiet = StatUtils.percentile(frames, QUIET_PERCENT);
        double[] floor = Arrays.stream(power)
                .mapToDouble(bin -> IntStream.range(0, frames.length)
                        .filter(frame -> frames[frame] <= quiet)
                        .mapToDouble(frame -> bin[frame])
                        .average()
                        .orElse(0))
                .toArray();
        double highest = decibels(StatUtils.max(floor));
        long audible = Arrays.stream(floor)
                .filter(bin -> decibels(bin) > highest - BANDWIDTH_DECIBELS)
                .count();
        DoubleStream bands = IntStream.range(1, BAND_EDGES.length)
                .mapToDouble(band -> decibels(IntStream.range(0, floor.length)
                                .filter(bin ->
                                        bin * binHertz >= BAND_EDGES[band - 1] && bin * binHertz < BAND_EDGES[band])
                                .mapToDouble(bin -> floor[bin])
                                .sum())
                        - decibels(quiet));
        return DoubleStream.concat(
                        DoubleStream.of(
                                decibels(quiet / size / size),
                                Math.log(whole.seconds() + 0.1),
                                Math.log1p(audible * binHertz)),
                        bands)
                .toArray();
    }

    private static double decibels(double power) {
        return 10 * Math.log10(power + 1e-14);
    }
}
