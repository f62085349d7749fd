package org.auscult.sound.augment;

import static org.auscult.sound.Draws.chance;
import static org.auscult.sound.Draws.gain;
import static org.auscult.sound.Draws.logUniform;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.auscult.sound.Filters;
import org.auscult.sound.Sound;
import org.auscult.sound.synthetic.Synthesizer;

/** The augmentations that recipes combine. Levels are relative, since stethoscopes differ a hundredfold in gain. */
public final class Augmentations {

    /** Speeds are rounded to this many steps, which keeps the resampling filter short. */
    private static final int SPEED_STEPS = 50;

    private Augmentations() {}

    /** White noise, with a standard deviation between two shares of the sound's peak. */
    public static Augmentation noise(double lowest, double highest) {
        return (sound, supplies) -> {
            double level = peak(sound) * logUniform(supplies.random(), lowest, highest);
            Sound noise = Synthesizer.whiteNoise(sound.samples().length, sound.rate(), supplies.random());
            return sound.plus(noise.amplified(level));
        };
    }

    /** Low noise, at a level between two shares of the sound's. */
    public static Augmentation rumble(double lowest, double highest) {
        return (sound, supplies) ->
                sound.plus(Synthesizer.rumble(sound.samples().length, sound.rate(), supplies.random())
                        .atLevel(sound.rms() * logUniform(supplies.random(), lowest, highest)));
    }

    /** Mains hum, at a level between two shares of the sound's. */
    public static Augmentation hum(double lowest, double highest) {
        return (sound, supplies) -> sound.plus(new RoomSounds(sound.samples().length, sound.rate(), supplies.random())
                .hum()
                .atLevel(sound.rms() * logUniform(supplies.random(), lowest, highest)));
    }

    /** Imitates a recorder's noise gate, which silences or turns down the quiet moments. */
    public static Augmentation noiseGate() {
        return (sound, supplies) -> {
            RandomGenerator random = supplies.random();
            int block = (int) Math.ceil(random.nextDouble(0.01, 0.04) * sound.rate());
            double[] levels = IntStream.range(0, Math.ceilDiv(sound.samples().length, block))
                    .mapToDouble(at -> sound.excerpt(at * block, block).rms())
                    .toArray();
            double threshold = StatUtils.percentile(levels, random.nextDouble(15, 70));
            float closed = chance(random, 0.7) ? 0 : (float) gain(random, -50, -15);
            float[] samples = sound.samples().clone();
            for (int i = 0; i < samples.length; i++) {
                samples[i] *= levels[i / block] < threshold ? closed : 1;
            }
            return new Sound(samples, sound.rate());
        };
    }

    /** {@code (1 - w) * sound + w * background}, with both at the same level. */
    public static Augmentation background(double lowestWeight, double highestWeight) {
        return (sound, supplies) -> {
            double weight = supplies.random().nextDouble(lowestWeight, highestWeight);
            return sound.amplified(1 - weight).plus(supplies.backgrounds().get().atLevel(weight * sound.rms()));
        };
    }

    /** Rotates the sound by up to a share of its length, either way. */
    public static Augmentation timeShift(double share) {
        return (sound, supplies) -> {
            int length = sound.samples().length;
            return sound.excerpt((int) (length * supplies.random().nextDouble(-share, share)), length);
        };
    }

    /** Plays at one of the speeds, at the same pitch. */
    public static Augmentation timeStretch(double... speeds) {
        return (sound, supplies) -> PhaseVocoder.stretch(sound, pick(supplies.random(), speeds));
    }

    /** Moves the pitch by one of the intervals, at the same length. */
    public static Augmentation pitchShift(double... semitones) {
        return (sound, supplies) -> {
            double ratio = Math.round(SPEED_STEPS * Math.pow(2, pick(supplies.random(), semitones) / 12))
                    / (double) SPEED_STEPS;
            return faster(PhaseVocoder.stretch(sound, 1 / ratio), ratio).excerpt(0, sound.samples().length);
        };
    }

    /** Plays faster or slower, like a tape. Unlike a vocoder, this keeps a crackle sharp. */
    public static Augmentation speed(double slowest, double fastest) {
        return (sound, supplies) -> faster(sound, logUniform(supplies.random(), slowest, fastest));
    }

    /** Turns down what is louder than the sound's mean level, dividing the excess in decibels by one of the ratios. */
    public static Augmentation rangeCompression(double... ratios) {
        return (sound, supplies) -> {
            double exponent = 1 / pick(supplies.random(), ratios) - 1;
            double threshold = sound.rms() + Float.MIN_NORMAL;
            double release = Math.exp(-1 / (0.05 * sound.rate()));
            float[] samples = sound.samples().clone();
            double envelope = 0;
            for (int i = 0; i < samples.length; i++) {
                envelope = Math.max(Math.abs(samples[i]), envelope * release);
                if (envelope > threshold) {
                    samples[i] *= (float) Math.pow(envelope / threshold, exponent);
                }
            }
            return new Sound(samples, sound.rate());
        };
    }

    /** Imitates another stethoscope: a random shelf and a random resonance, each of up to the given gain or loss. */
    public static Augmentation frequencyResponse(double decibels) {
        return (sound, supplies) -> {
            RandomGenerator random = supplies.random();
            double most = Math.pow(10, decibels / 20);
            Sound lows = Filters.lowPass(sound, 1, logUniform(random, 0.01, 0.2) * sound.rate());
            Sound shelved = sound.plus(lows.amplified(logUniform(random, 1 / most, most) - 1));
            double centre = logUniform(random, 0.02, 0.3) * sound.rate();
            Sound band = Filters.bandPass(shelved, 1, centre / 1.4, centre * 1.4);
            return shelved.plus(band.amplified(logUniform(random, 1 / most, most) - 1));
        };
    }

    /** Imitates a stethoscope's filter modes, which cut the lows or the highs steeply. */
    public static Augmentation bandLimit() {
        return (sound, supplies) -> supplies.random().nextBoolean()
                ? Filters.highPass(sound, 2, logUniform(supplies.random(), 0.01, 0.05) * sound.rate())
                : Filters.lowPass(sound, 3, logUniform(supplies.random(), 0.1, 0.4) * sound.rate());
    }

    private static Sound faster(Sound sound, double speed) {
        Sound relabelled = new Sound(sound.samples(), (int) Math.round(SPEED_STEPS * speed));
        return new Sound(relabelled.resampled(SPEED_STEPS).samples(), sound.rate());
    }

    private static double peak(Sound sound) {
        float peak = 0;
        for (float sample : sound.samples()) {
            peak = Math.max(peak, Math.abs(sample));
        }
        return peak;
    }

    private static double pick(RandomGenerator random, double[] choices) {
        return choices[random.nextInt(choices.length)];
    }
}
