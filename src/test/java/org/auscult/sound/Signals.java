package org.auscult.sound;

import java.util.stream.IntStream;
import org.auscult.sound.feature.Stft;

/** Known signals, and ways to measure them. */
public final class Signals {

    private Signals() {}

    public static Sound tone(double hertz, double seconds, int rate) {
        float[] samples = new float[(int) (seconds * rate)];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (float) (0.5 * Math.sin(2 * Math.PI * hertz * i / rate));
        }
        return new Sound(samples, rate);
    }

    /** The strongest frequency in the middle of a sound. */
    public static double pitch(Sound sound) {
        float[][] power = new Stft(2048, 512).power(sound.samples());
        return strongest(power[power.length / 2]) * (double) sound.rate() / 2048;
    }

    public static int strongest(float[] values) {
        return IntStream.range(0, values.length)
                .reduce((a, b) -> values[b] > values[a] ? b : a)
                .orElseThrow();
    }
}
