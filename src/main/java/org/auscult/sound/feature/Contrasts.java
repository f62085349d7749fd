package org.auscult.sound.feature;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.auscult.sound.Filters;
import org.auscult.sound.Sound;

/**
 * Three channels for finding sounds in time: the log-mel spectrogram, its rise above each band's usual level, and the same
 * rise in windows a quarter as long. A rise does not depend on the stethoscope's frequency response, and the short
 * windows keep a crackle of a few milliseconds from being smeared into the breath around it.
 */
final class Contrasts implements Extractor {

    private static final int SUBFRAMES = 4;

    private final Cepstrum tones;
    private final Stft shortWindows;
    private final FilterBank toBands;
    private final int hop;

    Contrasts(FeatureSettings settings) {
        tones = Cepstrum.mel(settings);
        shortWindows = new Stft(2 * (settings.fft() / SUBFRAMES / 2), Math.max(1, settings.hop() / SUBFRAMES));
        hop = settings.hop();
        float[][] spread = new float[settings.bins()][shortWindows.bins()];
        for (int bin = 0; bin < spread.length; bin++) {
            for (int coarse = 0; coarse < shortWindows.bins(); coarse++) {
                spread[bin][coarse] = Math.max(0, 1 - Math.abs((float) bin / SUBFRAMES - coarse));
            }
        }
        float[][] weights = FrequencyBands.mel(settings).apply(spread);
        toBands = new FilterBank(settings.bands(), shortWindows.bins(), (band, coarse) -> weights[band][coarse]);
    }

    @Override
    public FeatureMap extract(Sound sound) {
        float[][] levels = tones.levels(sound);
        return FeatureMap.of(levels, aboveMedian(levels), aboveMedian(transients(sound, levels[0].length)));
    }

    /** The highest power that any short window within a frame reaches. */
    private float[][] transients(Sound sound, int frames) {
        // Short windows leak, and the strong lowest frequencies would drown every other band.
        Sound tilted = Filters.highPass(sound, 2, sound.rate() / 20.0);
        float[][] power = shortWindows.binPower(tilted.samples());
        int shortHop = Math.max(1, hop / SUBFRAMES);
        int[] frameOf = IntStream.range(0, power[0].length)
                .map(subframe -> Math.min(frames - 1, (subframe * shortHop + hop / 2) / hop))
                .toArray();
        float[][] peaks = new float[power.length][frames];
        for (int bin = 0; bin < power.length; bin++) {
            float[] peak = peaks[bin];
            for (int subframe = 0; subframe < frameOf.length; subframe++) {
                peak[frameOf[subframe]] = Math.max(peak[frameOf[subframe]], power[bin][subframe]);
            }
        }
        return Decibels.of(toBands.apply(peaks));
    }

    private static float[][] aboveMedian(float[][] levels) {
        return Arrays.stream(levels).map(Contrasts::aboveMedian).toArray(float[][]::new);
    }

    private static float[] aboveMedian(float[] band) {
        // Every fourth frame is enough for a median, since neighbours overlap.
        float[] sample = new float[Math.ceilDiv(band.length, 4)];
        for (int i = 0; i < sample.length; i++) {
            sample[i] = band[4 * i];
        }
        Arrays.sort(sample);
        float median = sample[sample.length / 2];
        float[] rise = new float[band.length];
        for (int frame = 0; frame < rise.length; frame++) {
            rise[frame] = band[frame] - median;
        }
        return rise;
    }
}
