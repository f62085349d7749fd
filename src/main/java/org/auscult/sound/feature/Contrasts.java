package org.auscult.sound.feature;

import java.util.Arrays;
import org.auscult.sound.Filters;
import org.auscult.sound.Sound;

/**
 * Three channels for finding sounds in time: the log-mel picture, its rise above each band's usual level, and the same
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
        FilterBank mel = FrequencyBands.mel(settings);
        float[][] byCoarseBin = new float[shortWindows.bins()][];
        for (int coarse = 0; coarse < byCoarseBin.length; coarse++) {
            float[] spread = new float[settings.bins()];
            for (int bin = 0; bin < spread.length; bin++) {
                spread[bin] = Math.max(0, 1 - Math.abs((float) bin / SUBFRAMES - coarse));
            }
            byCoarseBin[coarse] = mel.apply(spread);
        }
        toBands = new FilterBank(settings.bands(), byCoarseBin.length, (band, coarse) -> byCoarseBin[coarse][band]);
    }

    @Override
    public FeatureMap extract(Sound sound) {
        float[][] levels = tones.levels(sound);
        return FeatureMap.of(levels, aboveMedian(levels), aboveMedian(transients(sound, levels.length)));
    }

    /** The highest power that any short window within a frame reaches. */
    private float[][] transients(Sound sound, int frames) {
        // Short windows leak, and the strong lowest frequencies would drown every other band.
        Sound tilted = Filters.highPass(sound, 2, sound.rate() / 20.0);
        float[][] power = shortWindows.power(tilted.samples());
        float[][] peaks = new float[frames][shortWindows.bins()];
        int shortHop = Math.max(1, hop / SUBFRAMES);
        for (int subframe = 0; subframe < power.length; subframe++) {
            float[] peak = peaks[Math.min(frames - 1, (subframe * shortHop + hop / 2) / hop)];
            for (int bin = 0; bin < peak.length; bin++) {
                peak[bin] = Math.max(peak[bin], power[subframe][bin]);
            }
        }
        return Decibels.of(toBands.applyToEach(peaks));
    }

    private static float[][] aboveMedian(float[][] levels) {
        float[][] rise = new float[levels.length][levels[0].length];
        // Every fourth frame is enough for a median, since neighbours overlap.
        float[] sample = new float[Math.ceilDiv(levels.length, 4)];
        for (int band = 0; band < levels[0].length; band++) {
            for (int i = 0; i < sample.length; i++) {
                sample[i] = levels[4 * i][band];
            }
            Arrays.sort(sample);
            for (int frame = 0; frame < levels.length; frame++) {
                rise[frame][band] = levels[frame][band] - sample[sample.length / 2];
            }
        }
        return rise;
    }
}
