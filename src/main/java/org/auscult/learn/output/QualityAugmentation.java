package org.auscult.learn.output;

import java.util.List;
import java.util.random.RandomGenerator;
import org.auscult.learn.data.Example;
import org.auscult.learn.data.QualityClasses;
import org.auscult.sound.Filters;
import org.auscult.sound.Sound;
import org.auscult.sound.Synthesizer;

/** Adds the sounds that the recordings for a quality check lack. Each sample keeps its class. */
record QualityAugmentation(double seconds, RandomGenerator random) {

    private static final double COLOURED_NOISE_CHANCE = 0.5;
    private static final double THROUGH_CHEST_PIECE_CHANCE = 0.5;

    /** The demo, a training manikin and a simulator should pass for what they imitate. */
    private static final double SYNTHETIC_CHANCE = 0.03;

    Example of(Example example) {
        Sound own = example.sound().get();
        Sound changed = switch (example.labelKey()) {
            case QualityClasses.USABLE -> chance(SYNTHETIC_CHANCE) ? syntheticBreathing() : own;
            case QualityClasses.HEART ->
                chance(SYNTHETIC_CHANCE) ? Synthesizer.heartbeat(seconds, random.nextLong()) : own;
            case QualityClasses.NOISE -> chance(COLOURED_NOISE_CHANCE) ? colouredNoise(own.rate()) : fromTheRoom(own);
            case QualityClasses.CRYING, QualityClasses.SPEECH -> fromTheRoom(own);
            default -> own;
        };
        return example.with(() -> changed.resampled(own.rate()), List.of());
    }

    private Sound syntheticBreathing() {
        long seed = random.nextLong();
        return switch (random.nextInt(3)) {
            case 0 -> Synthesizer.breathing(1.5 * seconds, seed);
            case 1 -> Synthesizer.wheezing(1.5 * seconds, seed);
            default -> Synthesizer.crackling(1.5 * seconds, seed);
        };
    }

    private Sound colouredNoise(int rate) {
        return Synthesizer.rumble((int) (1.2 * seconds * rate), rate, random);
    }

    /** A chest piece muffles the room's sound, and adds a steady noise of its own. */
    private Sound fromTheRoom(Sound sound) {
        if (!chance(THROUGH_CHEST_PIECE_CHANCE)) {
            return sound;
        }
        Sound muffled = Filters.lowPass(sound, 2, random.nextDouble(250, 900));
        Sound floor = Filters.lowPass(Synthesizer.whiteNoise(sound.samples().length, sound.rate(), random), 1, 100);
        return muffled.plus(floor.atLevel(muffled.rms() * random.nextDouble(0.01, 0.5)));
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }
}
