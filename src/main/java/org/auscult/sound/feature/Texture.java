package org.auscult.sound.feature;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.auscult.sound.Sound;

/**
 * Summary statistics of a sound that do not depend on its gain or length: where its energy lies, how it comes
 * and goes, and how tonal it is. They tell body sounds from speech, music and noise.
 */
public final class Texture {

    private static final int BANDS = 8;
    private static final double FRAME_SECONDS = 0.064;
    private static final int LONGEST_SECONDS = 60;
    private static final double RANGE_DECIBELS = 60;

    private Texture() {}

    public static double[] of(Sound sound) {
        int size = 2 * (int) Math.round(FRAME_SECONDS * sound.rate() / 2);
        int length = Math.clamp(sound.samples().length, size, LONGEST_SECONDS * sound.rate());
        Sound middle = sound.excerpt(Math.max(0, sound.samples().length - length) / 2, length);
        float[][] power = new Stft(size, size / 2).binPower(middle.atLevel(0.1).samples());
        FilterBank mel = FrequencyBands.mel(new FeatureSettings(sound.rate(), size, size / 2, BANDS, BANDS));
        float[][] levels = Decibels.of(mel.apply(power));

        DoubleStream.Builder texture = DoubleStream.builder();
        double strongest = IntStream.range(0, BANDS)
                .mapToDouble(band -> StatUtils.percentile(band(levels, band), 90))
                .max()
                .orElseThrow();
        for (int band = 0; band < BANDS; band++) {
            double[] course = band(levels, band);
            texture.add(Math.max(-RANGE_DECIBELS, StatUtils.percentile(course, 90) - strongest));
            if (band < BANDS / 2) {
                texture.add(Math.log1p(StatUtils.percentile(course, 90) - StatUtils.percentile(course, 10)));
                texture.add(Math.log1p(meanChange(course, 1)));
                texture.add(Math.log1p(meanChange(course, 8)));
            }
        }
        double[] tonality = Tonality.of(power);
        return texture.add(StatUtils.percentile(tonality, 50))
                .add(StatUtils.percentile(tonality, 90))
                .build()
                .toArray();
    }

    private static double[] band(float[][] levels, int band) {
        return IntStream.range(0, levels[band].length)
                .mapToDouble(frame -> levels[band][frame])
                .toArray();
    }

    private static double meanChange(double[] course, int lag) {
        return IntStream.range(lag, course.length)
                .mapToDouble(frame -> Math.abs(course[frame] - course[frame - lag]))
                .average()
                .orElse(0);
    }
}
