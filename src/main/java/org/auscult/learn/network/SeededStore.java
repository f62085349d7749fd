package org.auscult.learn.network;

import ai.djl.ndarray.NDManager;
import ai.djl.training.ParameterStore;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** Carries one network's own random numbers through a training pass, so that networks can train side by side. */
final class SeededStore extends ParameterStore {
    private final RandomGenerator random;

    SeededStore(NDManager scope, RandomGenerator random) {
        super(scope, false);
        this.random = random;
    }

    static RandomGenerator randomOf(ParameterStore store) {
        return store instanceof SeededStore seeded ? seeded.random : new SplittableRandom();
    }
}
