package org.auscult.sound.feature;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.auscult.sound.Sound;

/**
 * MFCC and tonality, averaged over eight frames, and below them rows that repeat a summary of the whole segment: each
 * coefficient's mean, spread and mean change, and three percentiles of the tonality. A few hundred patients are too few
 * for a network to find such statistics by itself.
 */
final class MfccWithSummary implements Extractor {

    private static final int AVERAGED_FRAMES = 8;
    private static final double[] TONALITY_PERCENTILES = {50, 90, 98};

    /** Keeps the logarithm of a constant coefficient's spread finite. */
    private static final double LEAST_SPREAD = 0.01;

    private final Cepstrum mel;

    MfccWithSummary(FeatureSettings settings) {
        mel = Cepstrum.mel(settings);
    }

    @Override
    public FeatureMap extract(Sound sound) {
        float[][] power = mel.stft().binPower(sound.samples());
        List<double[]> coefficients = Arrays.stream(
                        mel.cosines().apply(Decibels.of(mel.bands().apply(power))))
                .map(row -> IntStream.range(0, row.length)
                        .mapToDouble(frame -> row[frame])
                        .toArray())
                .toList();
        double[] tonality = Arrays.copyOf(Tonality.of(power), power[0].length);
        int steps = Math.max(1, tonality.length / AVERAGED_FRAMES);
        Stream<float[]> courses =
                Stream.concat(coefficients.stream(), Stream.of(tonality)).map(row -> averaged(row, steps));
        DoubleStream summary = DoubleStream.concat(
                coefficients.stream().flatMapToDouble(MfccWithSummary::summary),
                Arrays.stream(TONALITY_PERCENTILES).map(percent -> StatUtils.percentile(tonality, percent)));
        return FeatureMap.of(Stream.concat(courses, summary.mapToObj(value -> repeated(value, steps)))
                .toArray(float[][]::new));
    }

    private static DoubleStream summary(double[] row) {
        double change = IntStream.range(1, row.length)
                .mapToDouble(frame -> Math.abs(row[frame] - row[frame - 1]))
                .average()
                .orElse(0);
        return DoubleStream.of(
                StatUtils.mean(row),
                Math.log(Math.sqrt(StatUtils.variance(row)) + LEAST_SPREAD),
                Math.log(change + LEAST_SPREAD));
    }

    private static float[] averaged(double[] row, int steps) {
        float[] means = new float[steps];
        for (int step = 0; step < steps; step++) {
            means[step] = (float) StatUtils.mean(row, step * AVERAGED_FRAMES, Math.min(AVERAGED_FRAMES, row.length));
        }
        return means;
    }

    private static float[] repeated(double value, int steps) {
        float[] row = new float[steps];
        Arrays.fill(row, (float) value);
        return row;
    }
}
