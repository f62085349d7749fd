package org.auscult.sound.feature;

import java.util.Arrays;
import org.auscult.sound.Sound;

/**
 * Two channels for breath sounds, neither of which depends on a stethoscope's gain or frequency response. The rise of
 * each band above its median shows breaths and wheezes. The crest factor of short windows shows crackles, which last a
 * few milliseconds. A frame lies in the middle of its hop.
 */
final class RiseAndCrest implements Extractor {

    private static final int SUBFRAMES = 8;

    /** A band this far under the breath sounds holds only the recorder's noise, which must not be amplified. */
    private static final float RISE_FLOOR = 1e-4f;

    private static final float CREST_FLOOR_OF_MEDIAN = 0.3f;
    private static final float CREST_FLOOR_OF_MEAN = 1e-3f;
    private static final float CREST_GAIN = 1.5f;

    /** Enough for a median, since neighbouring frames overlap. */
    private static final int MEDIAN_SAMPLES = 96;

    private final Stft longWindows;
    private final Stft shortWindows;
    private final FilterBank bands;
    private final FilterBank shortBinsToBands;
    private final int hop;

    RiseAndCrest(FeatureSettings settings) {
        hop = settings.hop();
        longWindows = new Stft(settings.fft(), hop);
        shortWindows = new Stft(Math.max(4, 2 * (settings.fft() / SUBFRAMES / 2)), Math.max(1, hop / SUBFRAMES));
        bands = FrequencyBands.breathSounds(settings);
        shortBinsToBands = new FilterBank(settings.bands(), shortWindows.bins(), (band, bin) -> {
            double place =
                    FrequencyBands.breathSoundCentre(settings, band) / settings.rate() * 2 * (shortWindows.bins() - 1);
            return Math.max(0, 1 - Math.abs(place - bin));
        });
    }

    @Override
    public FeatureMap extract(Sound sound) {
        float[] samples = sound.samples();
        float[][] rise = rise(Arrays.copyOfRange(samples, Math.min(hop / 2, samples.length), samples.length));
        return FeatureMap.of(rise, shortBinsToBands.apply(crest(samples, rise[0].length)));
    }

    /** The logarithm of the amplitude over the band's median. */
    private float[][] rise(float[] samples) {
        float[][] power = longWindows.bandPower(samples, bands);
        double[] medians =
                Arrays.stream(power).mapToDouble(RiseAndCrest::median).toArray();
        double breathSounds = Arrays.stream(medians, medians.length / 8, Math.ceilDiv(5 * medians.length, 8))
                .average()
                .orElseThrow();
        double floor = RISE_FLOOR * breathSounds + Float.MIN_NORMAL;
        for (int band = 0; band < power.length; band++) {
            for (int frame = 0; frame < power[band].length; frame++) {
                power[band][frame] = (float) Math.log((power[band][frame] + floor) / (medians[band] + floor)) / 2;
            }
        }
        return power;
    }

    /** By bin and frame. Short windows leak, so the strong low frequencies are first taken down by two differences. */
    private float[][] crest(float[] samples, int frames) {
        float[][] power = shortWindows.binPower(difference(difference(samples)));
        double total = 0;
        for (float[] bin : power) {
            for (float value : bin) {
                total += value;
            }
        }
        double floor = CREST_FLOOR_OF_MEAN * total / power.length / power[0].length + Float.MIN_NORMAL;
        return Arrays.stream(power)
                .map(bin -> crest(bin, frames, floor + CREST_FLOOR_OF_MEDIAN * median(bin)))
                .toArray(float[][]::new);
    }

    /** The logarithm of each frame's highest power over the mean of it and its neighbours, around 0 for noise. */
    private float[] crest(float[] power, int frames, double floor) {
        double[] peaks = new double[frames];
        double[] means = new double[frames];
        int shortHop = Math.max(1, hop / SUBFRAMES);
        for (int frame = 0; frame < frames; frame++) {
            int from = Math.min(power.length - 1, frame * hop / shortHop);
            int to = Math.clamp((frame + 1L) * hop / shortHop, from + 1, power.length);
            float peak = 0;
            double sum = 0;
            for (int i = from; i < to; i++) {
                peak = Math.max(peak, power[i]);
                sum += power[i];
            }
            peaks[frame] = Math.log(peak + floor);
            means[frame] = Math.log(sum / (to - from) + floor);
        }
        float[] crest = new float[frames];
        for (int frame = 0; frame < frames; frame++) {
            double around = means[Math.max(0, frame - 1)] + means[frame] + means[Math.min(frames - 1, frame + 1)];
            crest[frame] = CREST_GAIN * (float) (peaks[frame] - around / 3 - 1);
        }
        return crest;
    }

    private static float[] difference(float[] samples) {
        float[] steps = new float[samples.length];
        for (int i = 1; i < steps.length; i++) {
            steps[i] = samples[i] - samples[i - 1];
        }
        return steps;
    }

    private static float median(float[] values) {
        int stride = Math.ceilDiv(values.length, MEDIAN_SAMPLES);
        float[] sample = new float[Math.ceilDiv(values.length, stride)];
        for (int i = 0; i < sample.length; i++) {
            sample[i] = values[stride * i];
        }
        Arrays.sort(sample);
        return sample[sample.length / 2];
    }
}
