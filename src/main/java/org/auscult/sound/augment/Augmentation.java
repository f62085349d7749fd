package org.auscult.sound.augment;

import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.auscult.sound.Sound;

/** A random change to a sound. It keeps the rate, and may change the length. */
public interface Augmentation {

    /** The random generator and the background sounds that an augmentation may use. */
    record Supplies(RandomGenerator random, Supplier<Sound> backgrounds) {}

    Sound apply(Sound sound, Supplies supplies);

    static Augmentation none() {
        return (sound, supplies) -> sound;
    }

    static Augmentation oneOf(Augmentation... choices) {
        return (sound, supplies) -> choices[supplies.random().nextInt(choices.length)].apply(sound, supplies);
    }

    default Augmentation withChance(double probability) {
        return (sound, supplies) -> supplies.random().nextDouble() < probability ? apply(sound, supplies) : sound;
    }

    default Augmentation then(Augmentation next) {
        return (sound, supplies) -> next.apply(apply(sound, supplies), supplies);
    }
}
