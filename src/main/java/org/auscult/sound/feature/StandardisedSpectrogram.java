package org.auscult.sound.feature;

import java.util.Arrays;
import org.auscult.sound.Sound;

/**
 * The lowest bins of a log spectrogram, each standardised over time, which removes a stethoscope's frequency response.
 * A frame lies in the middle of its hop, so that its place is that of the labels for that hop.
 */
final class StandardisedSpectrogram implements Extractor {
    /** Added to the deviation, so that a band without sound is not amplified. */
    private static final double STEADY_DECIBELS = 1;

    private final Stft stft;
    private final int hop;
    private final int rows;

    StandardisedSpectrogram(FeatureSettings settings) {
        stft = new Stft(settings.fft(), settings.hop());
        hop = settings.hop();
        rows = Math.min(settings.bands(), settings.bins() - 1);
    }

    @Override
    public FeatureMap extract(Sound sound) {
        float[] samples = sound.samples();
        float[][] power = stft.binPower(Arrays.copyOfRange(samples, Math.min(hop / 2, samples.length), samples.length));
        float[][] levels = Decibels.of(Arrays.copyOfRange(power, 1, rows + 1));
        Arrays.stream(levels).forEach(StandardisedSpectrogram::standardise);
        return FeatureMap.of(levels);
    }

    private static void standardise(float[] band) {
        double sum = 0;
        double squares = 0;
        for (float level : band) {
            sum += level;
            squares += (double) level * level;
        }
        double mean = sum / band.length;
        double deviation = Math.sqrt(Math.max(0, squares / band.length - mean * mean)) + STEADY_DECIBELS;
        for (int frame = 0; frame < band.length; frame++) {
            band[frame] = (float) ((band[frame] - mean) / deviation);
        }
    }
}
