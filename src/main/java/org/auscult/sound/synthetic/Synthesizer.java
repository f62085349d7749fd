package org.auscult.sound.synthetic;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import org.auscult.sound.Filters;
import org.auscult.sound.Sound;

/** Generates synthetic body sounds for the demo and for tests. They never count towards a published score. */
public final class Synthesizer {

    private static final int RATE = 8000;
    public static final double BREATH_SECONDS = 3.2;
    private static final double BEAT_SECONDS = 0.8;

    private Synthesizer() {}

    public static Sound whiteNoise(int length, int rate, RandomGenerator random) {
        float[] samples = new float[length];
        for (int i = 0; i < length; i++) {
            samples[i] = (float) random.nextGaussian();
        }
        return new Sound(samples, rate);
    }

    /** Low noise of a random colour, which half of the time comes and goes as handling noise does. */
    public static Sound rumble(int length, int rate, RandomGenerator random) {
        double edge = 15 * Math.pow(500 / 15.0, random.nextDouble());
        Sound noise = Filters.lowPass(whiteNoise(length, rate, random), random.nextInt(1, 4), edge);
        if (random.nextBoolean()) {
            return noise;
        }
        double[] gains = random.doubles(random.nextInt(4, 50))
                .map(gain -> 0.02 + gain * gain * gain)
                .toArray();
        float[] samples = noise.samples().clone();
        for (int i = 0; i < length; i++) {
            double at = (gains.length - 1.0) * i / length;
            samples[i] *= (float) (gains[(int) at] + (at - (int) at) * (gains[(int) at + 1] - gains[(int) at]));
        }
        return new Sound(samples, rate);
    }

    public static Sound breathing(double seconds, long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        Sound air = Filters.bandPass(noise(seconds, random), 2, 90, 260).atLevel(0.05);
        return shaped(air, time -> 0.12 + airflow(time))
                .plus(heartbeat(seconds, seed).amplified(0.15));
    }

    /** Breathing with a musical tone in each breath out. */
    public static Sound wheezing(double seconds, long seed) {
        double pitch = new SplittableRandom(seed).nextDouble(280, 440);
        Sound wheeze = wave(seconds, time -> {
            double phase = 2 * Math.PI * pitch * time + 14 * Math.sin(2 * Math.PI * time / 1.6);
            return 0.05 * bump(time % BREATH_SECONDS, 1.5, 2.7) * (Math.sin(phase) + 0.25 * Math.sin(2 * phase));
        });
        return breathing(seconds, seed).plus(wheeze);
    }

    /** Breathing with a burst of short, damped pops late in each breath in. */
    public static Sound crackling(double seconds, long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        float[] pops = new float[(int) (seconds * RATE)];
        for (double time = 0; time < seconds - 0.05; time += random.nextDouble(0.02, 0.1)) {
            double strength = bump(time % BREATH_SECONDS, 0.4, 1.4) * random.nextDouble(0.2, 0.5);
            double pitch = random.nextDouble(250, 550);
            for (int i = 0; i < RATE / 50; i++) {
                double age = (double) i / RATE;
                pops[(int) (time * RATE) + i] +=
                        (float) (strength * Math.exp(-age / 0.003) * Math.sin(2 * Math.PI * pitch * age));
            }
        }
        return breathing(seconds, seed).plus(new Sound(pops, RATE));
    }

    public static Sound heartbeat(double seconds, long seed) {
        Sound beats = wave(seconds, time -> {
            double age = time % BEAT_SECONDS;
            return 0.4 * bump(age, 0.05, 0.15) * Math.sin(2 * Math.PI * 55 * age)
                    + 0.3 * bump(age, 0.36, 0.43) * Math.sin(2 * Math.PI * 80 * age);
        });
        Sound floor = noise(seconds, new SplittableRandom(seed));
        return beats.plus(Filters.lowPass(floor, 1, 60).atLevel(0.008));
    }

    private static double airflow(double time) {
        double age = time % BREATH_SECONDS;
        return bump(age, 0.1, 1.4) + 0.5 * bump(age, 1.4, 2.9);
    }

    private static double bump(double time, double start, double end) {
        return time < start || time > end ? 0 : Math.sin(Math.PI * (time - start) / (end - start));
    }

    private static Sound noise(double seconds, RandomGenerator random) {
        return whiteNoise((int) (seconds * RATE), RATE, random);
    }

    private static Sound shaped(Sound sound, DoubleUnaryOperator envelope) {
        float[] samples = sound.samples().clone();
        for (int i = 0; i < samples.length; i++) {
            samples[i] *= (float) envelope.applyAsDouble((double) i / RATE);
        }
        return new Sound(samples, RATE);
    }

    private static Sound wave(double seconds, DoubleUnaryOperator valueAt) {
        float[] samples = new float[(int) (seconds * RATE)];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (float) valueAt.applyAsDouble((double) i / RATE);
        }
        return new Sound(samples, RATE);
    }
}
