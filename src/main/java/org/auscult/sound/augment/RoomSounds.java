package org.auscult.sound.augment;

import static org.auscult.sound.Draws.chance;
import static org.auscult.sound.Draws.gain;
import static org.auscult.sound.Draws.logUniform;

import java.util.random.RandomGenerator;
import org.auscult.sound.Sound;
import org.auscult.sound.synthetic.Synthesizer;

/** Synthetic sounds that come from no body: noise, hum, tones and music. A quality check learns to decline them. */
public record RoomSounds(int length, int rate, RandomGenerator random) {
    private static final int[] SCALE = {0, 2, 4, 5, 7, 9, 11, 12};

    /** One of them at random, over a recorder's own noise. */
    public Sound any() {
        Sound sound = switch (random.nextInt(6)) {
            case 0 -> Synthesizer.whiteNoise(length, rate, random);
            case 1, 2 -> Synthesizer.rumble(length, rate, random);
            case 3 -> tone();
            default -> music();
        };
        Sound floor = Synthesizer.whiteNoise(length, rate, random);
        return sound.plus(floor.amplified(sound.rms() * gain(random, -80, -20)));
    }

    /** Of the mains, a little off 50 or 60 Hz. Rectifiers give the odd harmonics only. */
    Sound hum() {
        double hertz = (random.nextBoolean() ? 50 : 60) + random.nextDouble(-0.5, 0.5);
        double falloff = random.nextDouble(1.5);
        int step = random.nextInt(1, 3);
        int last = random.nextInt(3, 16);
        float[] samples = new float[length];
        for (int harmonic = 1; harmonic <= last; harmonic += step) {
            addSine(samples, 0, length, harmonic * hertz, Math.pow(harmonic, -falloff) * gain(random, -8, 0), 1);
        }
        return new Sound(samples, rate);
    }

    /** Steady, swelling, gliding or beeping, as an alarm is. */
    private Sound tone() {
        double hertz = logUniform(random, 50, 0.4 * rate);
        double glide = chance(random, 0.4) ? random.nextDouble(0.7) : 0;
        double glideSeconds = logUniform(random, 0.5, 20);
        double depth = random.nextDouble(3);
        double beepSeconds = logUniform(random, 0.2, 4);
        float[] samples = new float[length];
        double phase = 0;
        for (int i = 0; i < length; i++) {
            double angle = 2 * Math.PI * i / rate;
            phase += 2 * Math.PI * hertz * (1 - glide * Math.abs(Math.sin(angle / glideSeconds))) / rate;
            samples[i] = (float) (Math.sin(phase) * Math.clamp(0.6 + depth * Math.sin(angle / beepSeconds), 0, 1));
        }
        return new Sound(samples, rate);
    }

    /** One to three voices, held or plucked, and sometimes a drum. */
    private Sound music() {
        float[] samples = new float[length];
        int beat = (int) (logUniform(random, 0.15, 0.9) * rate);
        double key = logUniform(random, 65, 330);
        int harmonics = random.nextInt(1, 6);
        double left = chance(random, 0.3) ? 1 : logUniform(random, 0.01, 1);
        for (int voice = random.nextInt(3); voice >= 0; voice--) {
            int note = beat * random.nextInt(1, 3);
            for (int start = 0; start < length; start += note) {
                double hertz = key * Math.pow(2, SCALE[random.nextInt(SCALE.length)] / 12.0 + voice / 2.0);
                for (int harmonic = 1; harmonic <= harmonics; harmonic++) {
                    addSine(samples, start, note, harmonic * hertz, 1.0 / harmonic, left);
                }
            }
        }
        double drum = chance(random, 0.3) ? logUniform(random, 0.5, 3) : 0;
        for (int start = 0; start < length; start += 2 * beat) {
            addSine(samples, start, rate / 6, 60, drum, 0.01);
        }
        return new Sound(samples, rate);
    }

    /** @param left the share of the level that is left at its end */
    private void addSine(float[] samples, int from, int count, double hertz, double level, double left) {
        double turn = 2 * Math.PI * hertz / rate;
        double decay = Math.pow(left, 1.0 / count);
        double cos = decay * Math.cos(turn);
        double sin = decay * Math.sin(turn);
        double phase = random.nextDouble(2 * Math.PI);
        double real = level * Math.cos(phase);
        double imaginary = level * Math.sin(phase);
        for (int i = from; hertz < rate / 2.0 && i < Math.min(length, from + count); i++) {
            samples[i] += (float) real;
            double turned = real * cos - imaginary * sin;
            imaginary = real * sin + imaginary * cos;
            real = turned;
        }
    }
}
