package org.auscult.sound;

import java.util.Arrays;

/** What recorders do to a sound. */
public final class Faults {
    private Faults() {}

    /** With the first eight harmonics of the mains, together so many decibels under the sound. */
    public static Sound withHum(Sound sound, double hertz, double decibels) {
        float[] hum = new float[sound.samples().length];
        for (int i = 0; i < hum.length; i++) {
            for (int harmonic = 1; harmonic <= 8; harmonic++) {
                hum[i] += (float) (Math.sin(2 * Math.PI * harmonic * hertz * i / sound.rate() + harmonic) / harmonic);
            }
        }
        return sound.plus(new Sound(hum, sound.rate()).atLevel(sound.rms() * Math.pow(10, -decibels / 20)));
    }

    /** With digital silence in each 20 ms that stays under a share of its level. */
    public static Sound gated(Sound sound, double share) {
        float[] samples = sound.samples().clone();
        int block = sound.rate() / 50;
        double threshold = share * sound.rms();
        for (int from = 0; from + block <= samples.length; from += block) {
            if (sound.excerpt(from, block).rms() < threshold) {
                Arrays.fill(samples, from, from + block, 0);
            }
        }
        return new Sound(samples, sound.rate());
    }

    public static Sound replaced(Sound sound, TimeSpan span, Sound by) {
        float[] samples = sound.samples().clone();
        float[] others = by.excerpt(0, (int) (span.seconds() * sound.rate())).samples();
        System.arraycopy(others, 0, samples, (int) (span.start() * sound.rate()), others.length);
        return new Sound(samples, sound.rate());
    }
}
