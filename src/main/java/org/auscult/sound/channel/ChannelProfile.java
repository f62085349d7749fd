package org.auscult.sound.channel;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.auscult.sound.Sound;
import org.auscult.sound.lanes.Fft;
import org.auscult.sound.lanes.Lanes;

/**
 * What one channel of a file carries. Body sounds come and go, so the powers here count only what rises above the
 * channel's steady hum and hiss.
 *
 * @param index counted from 0
 * @param lowPower under 20 Hz, where an ECG has most of its power
 * @param soundPower over 50 Hz, where an ECG has almost none
 * @param noisePower steady and not tonal, at any frequency
 */
record ChannelProfile(
        int index, Sound excerpt, double clippedShare, double lowPower, double soundPower, double noisePower) {

    private static final int FRAME = 512;
    private static final int HOP = FRAME / 4;
    private static final Fft FFT = Fft.hann(FRAME);

    private static final double LOW_HERTZ = 20;
    private static final double SOUND_HERTZ = 50;

    /** The quietest fifth of the frames show what is steady. */
    private static final double QUIET_SHARE = 0.2;

    /** The power of steady noise in one bin is exponentially distributed, which gives its mean from that quantile. */
    private static final double NOISE_MEAN_PER_QUIET = -1 / Math.log(1 - QUIET_SHARE);

    /** Allows for the error of that estimate. */
    private static final double NOISE_MARGIN = 1.5;

    /** A bin whose quiet frames have this share of its mean power holds a steady tone. */
    private static final double TONAL_SHARE = 0.5;

    private static final double LEAST_CHANGING_SHARE = 0.1;

    static ChannelProfile of(int index, Sound excerpt, double clippedShare) {
        float[][] power = powerByBinAndFrame(excerpt.samples());
        double low = 0;
        double sound = 0;
        double noise = 0;
        for (int bin = 1; bin < FRAME / 2; bin++) {
            double[] powers = sorted(power[bin]);
            double mean = Arrays.stream(powers).average().orElseThrow();
            double quiet = powers[(int) (QUIET_SHARE * powers.length)];
            double changing = Math.max(0, mean - NOISE_MARGIN * NOISE_MEAN_PER_QUIET * quiet);
            double hertz = (double) bin * excerpt.rate() / FRAME;
            low += hertz < LOW_HERTZ ? changing : 0;
            sound += hertz > SOUND_HERTZ ? changing : 0;
            noise += hertz > SOUND_HERTZ && quiet < TONAL_SHARE * mean ? mean - changing : 0;
        }
        return new ChannelProfile(index, excerpt, clippedShare, low, sound, noise);
    }

    /** Whether it holds more than silence, hum or hiss. */
    boolean changes() {
        return soundPower > LEAST_CHANGING_SHARE * noisePower;
    }

    /** High for an ECG, and low for sound. */
    double lowToSoundRatio() {
        return lowPower / (soundPower + Double.MIN_NORMAL);
    }

    /** The power of the difference between the two channels, as a share of this one's. */
    double differenceFrom(ChannelProfile other) {
        double difference = excerpt.plus(other.excerpt.amplified(-1)).rms();
        return difference == 0 ? 0 : Math.pow(difference / excerpt.rms(), 2);
    }

    /** No frame reaches past an end of the sound, where even a steady tone would look like a click. */
    private static float[][] powerByBinAndFrame(float[] samples) {
        float[][] frames = new float[FRAME][1 + Math.max(0, samples.length - FRAME) / HOP];
        Lanes.cut(samples, 0, HOP, frames);
        return FFT.of(frames).toPower();
    }

    private static double[] sorted(float[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> values[i])
                .sorted()
                .toArray();
    }
}
