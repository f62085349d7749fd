package org.auscult.sound.feature;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Filter banks that sum the bins of a spectrum into bands, from 0 Hz to the Nyquist frequency. */
final class FrequencyBands {

    private static final double HERTZ_PER_MEL = 200.0 / 3;
    private static final double LOG_STEP = Math.log(6.4) / 27;
    private static final double LOWEST_GAMMATONE = 10;
    private static final int NOTES = 12;
    private static final double LOWEST_BREATH_SOUND = 40;
    private static final double BREATH_SOUND_KNEE = 500;

    private FrequencyBands() {}

    /** Slaney's scale: linear up to 1 kHz and logarithmic above. */
    static FilterBank mel(FeatureSettings settings) {
        return triangles(
                settings,
                hertz -> hertz < 1000 ? hertz / HERTZ_PER_MEL : 15 + Math.log(hertz / 1000) / LOG_STEP,
                mel -> mel < 15 ? mel * HERTZ_PER_MEL : 1000 * Math.exp(LOG_STEP * (mel - 15)));
    }

    /** The scale of Lella and Pja, which is logarithmic from about 100 Hz. */
    static FilterBank improvedMel(FeatureSettings settings) {
        return triangles(
                settings, hertz -> 2595 * Math.log10(1 + hertz / 100), mel -> 100 * (Math.pow(10, mel / 2595) - 1));
    }

    /** From 40 Hz, and logarithmic from about 500 Hz, so that the pitches of wheezes get most of the bands. */
    static FilterBank breathSounds(FeatureSettings settings) {
        return triangles(settings, FrequencyBands::toBreathScale, FrequencyBands::fromBreathScale);
    }

    /** The frequency in the middle of one of those bands. */
    static double breathSoundCentre(FeatureSettings settings, int band) {
        return fromBreathScale(toBreathScale(settings.rate() / 2.0) * (band + 1) / (settings.bands() + 1));
    }

    private static double toBreathScale(double hertz) {
        return Math.log((hertz + BREATH_SOUND_KNEE) / (LOWEST_BREATH_SOUND + BREATH_SOUND_KNEE));
    }

    private static double fromBreathScale(double scaled) {
        return (LOWEST_BREATH_SOUND + BREATH_SOUND_KNEE) * Math.exp(scaled) - BREATH_SOUND_KNEE;
    }

    /** The power response of fourth-order gammatones, evenly spaced on the ERB scale of Glasberg and Moore. */
    static FilterBank gammatones(FeatureSettings settings) {
        double lowest = Math.log1p(0.00437 * LOWEST_GAMMATONE);
        double step = (Math.log1p(0.00437 * settings.rate() / 2) - lowest) / settings.bands();
        return new FilterBank(settings.bands(), settings.bins(), (band, bin) -> {
            double centre = Math.expm1(lowest + step * band) / 0.00437;
            double distance = (settings.hertz(bin) - centre) / (1.019 * 24.7 * (1 + 0.00437 * centre));
            double response = Math.pow(1 + distance * distance, -4);
            return response < 1e-9 ? 0 : response;
        });
    }

    /** The twelve pitch classes from C on, tuned to A440 and weighted towards the octaves around 880 Hz. */
    static FilterBank pitchClasses(FeatureSettings settings) {
        double[][] byBin = IntStream.range(0, settings.bins())
                .mapToObj(bin -> pitchClassWeights(semitone(settings, bin), semitone(settings, bin + 1)))
                .toArray(double[][]::new);
        return new FilterBank(NOTES, settings.bins(), (note, bin) -> byBin[bin][(note + 3) % NOTES]);
    }

    /** Semitones above A0. The bin at 0 Hz is put an octave and a half under the next. */
    private static double semitone(FeatureSettings settings, int bin) {
        return bin == 0 ? semitone(settings, 1) - 18 : NOTES * Math.log(settings.hertz(bin) / 27.5) / Math.log(2);
    }

    private static double[] pitchClassWeights(double semitone, double nextSemitone) {
        double width = Math.max(1, nextSemitone - semitone);
        double[] weights = new double[NOTES];
        double squares = 0;
        for (int note = 0; note < NOTES; note++) {
            weights[note] = gaussian(2 * Math.IEEEremainder(semitone - note, NOTES) / width);
            squares += weights[note] * weights[note];
        }
        for (int note = 0; note < NOTES; note++) {
            weights[note] *= gaussian((semitone / NOTES - 5) / 2) / Math.sqrt(squares);
        }
        return weights;
    }

    private static double gaussian(double x) {
        return Math.exp(-x * x / 2);
    }

    /** Overlapping triangles of equal area. */
    private static FilterBank triangles(
            FeatureSettings settings, DoubleUnaryOperator toScale, DoubleUnaryOperator toHertz) {
        double step = toScale.applyAsDouble(settings.rate() / 2.0) / (settings.bands() + 1);
        double[] edges = IntStream.range(0, settings.bands() + 2)
                .mapToDouble(i -> toHertz.applyAsDouble(i * step))
                .toArray();
        return new FilterBank(settings.bands(), settings.bins(), (band, bin) -> {
            double rising = (settings.hertz(bin) - edges[band]) / (edges[band + 1] - edges[band]);
            double falling = (edges[band + 2] - settings.hertz(bin)) / (edges[band + 2] - edges[band + 1]);
            return Math.max(0, Math.min(rising, falling)) * 2 / (edges[band + 2] - edges[band]);
        });
    }
}
