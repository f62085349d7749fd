package org.auscult.sound;

import java.util.List;
import java.util.random.RandomGenerator;

/** Random values for synthetic sound and augmentation. */
public final class Draws {
    private Draws() {}

    public static double logUniform(RandomGenerator random, double lowest, double highest) {
        return lowest * Math.pow(highest / lowest, random.nextDouble());
    }

    /** A factor on an amplitude, between two levels in decibels. */
    public static double gain(RandomGenerator random, double lowest, double highest) {
        return Math.pow(10, random.nextDouble(lowest, highest) / 20);
    }

    public static boolean chance(RandomGenerator random, double probability) {
        return random.nextDouble() < probability;
    }

    public static <T> T anyOf(RandomGenerator random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
