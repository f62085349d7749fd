package org.auscult.sound.synthetic;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.auscult.sound.Filters;
import org.auscult.sound.Sound;
import org.auscult.sound.TimeSpan;

/** A made-up heart with the places of its sounds, for the demo and for tests. Its sounds are bursts of noise, as real ones nearly are. */
public record SyntheticHeart(Sound sound, List<TimeSpan> s1, List<TimeSpan> s2) {
    private static final int RATE = 4000;

    /** A steady heart. Its murmur, if it has one, fills each systole. */
    public static SyntheticHeart of(double seconds, double beatsPerMinute, boolean murmur, long seed) {
        var random = new SplittableRandom(seed);
        int length = (int) (seconds * RATE);
        float[] samples = Filters.lowPass(Synthesizer.whiteNoise(length, RATE, random), 1, 80)
                .atLevel(0.006)
                .samples();
        double beat = 60 / beatsPerMinute;
        double toS2 = 0.36 * Math.sqrt(beat);
        List<TimeSpan> s1 = new ArrayList<>();
        List<TimeSpan> s2 = new ArrayList<>();
        List<TimeSpan> systoles = new ArrayList<>();
        for (double start = 0.2; start + beat < seconds; start += beat) {
            s1.add(new TimeSpan(start, start + 0.11));
            s2.add(new TimeSpan(start + toS2, start + toS2 + 0.08));
            systoles.add(s1.getLast().until(s2.getLast()));
        }
        add(samples, s1, band(length, 30, 100, random).atLevel(0.25), 2);
        add(samples, s2, band(length, 50, 170, random).atLevel(0.2), 2);
        if (murmur) {
            add(samples, systoles, band(length, 100, 400, random).atLevel(0.05), 0.3);
        }
        return new SyntheticHeart(new Sound(samples, RATE), s1, s2);
    }

    private static Sound band(int length, double low, double high, RandomGenerator random) {
        return Filters.bandPass(Synthesizer.whiteNoise(length, RATE, random), 2, low, high);
    }

    private static void add(float[] samples, List<TimeSpan> spans, Sound noise, double sharpness) {
        for (TimeSpan span : spans) {
            int from = (int) (span.start() * RATE);
            int to = Math.min(samples.length, (int) (span.end() * RATE));
            for (int i = from; i < to; i++) {
                samples[i] += (float)
                        (noise.samples()[i] * Math.pow(Math.sin(Math.PI * (i - from) / (to - from)), sharpness));
            }
        }
    }
}
