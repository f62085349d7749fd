package org.auscult.lab.retraining;

import org.auscult.learn.search.Fitness;
import org.auscult.learn.search.Sampler;
import org.auscult.learn.search.SearchPlan;
import org.auscult.learn.search.Space;
import org.jspecify.annotations.Nullable;

/** How much a retraining may cost. */
public enum Preset {
    CHECK("only shows that everything works", 0.125, 2, 2, 1, 64, new Space(8, 16, 2, 4)),
    QUICK("a small search of narrow networks", 0.25, 4, 6, 1, 512, new Space(16, 64, 4, 20)),
    THOROUGH("a wide search of narrow networks", 0.25, 10, 8, 1, 0, new Space(16, 128, 5, 40)),
    PAPER("the full search of Wall et al.", 1, 15, 30, 10, 0, new Space(32, 512, 10, 130));

    private final String purpose;
    final double width;
    final int particles;
    final int iterations;
    final int rounds;
    private final int segmentsPerEpoch;
    // A record of numbers, which the check cannot see.
    @SuppressWarnings("ImmutableEnumChecker")
    final Space space;

    Preset(String purpose, double width, int particles, int iterations, int rounds, int segmentsPerEpoch, Space space) {
        this.purpose = purpose;
        this.width = width;
        this.particles = particles;
        this.iterations = iterations;
        this.rounds = rounds;
        this.segmentsPerEpoch = segmentsPerEpoch;
        this.space = space;
    }

    /** PSO with early stopping, from the recipe's own settings. */
    public SearchPlan search(long seed) {
        return new SearchPlan(
                particles, iterations, rounds, space, Fitness.LIKELIHOOD, false, seed, Sampler.SWARM_FROM_DEFAULTS);
    }

    public String getPurpose() {
        return purpose;
    }

    /** Null where the dataset's size decides. */
    @Nullable
    Integer segmentsPerEpoch() {
        return segmentsPerEpoch == 0 ? null : segmentsPerEpoch;
    }
}
