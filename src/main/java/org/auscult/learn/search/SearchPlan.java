package org.auscult.learn.search;

/**
 * The size of a search, for each network.
 *
 * @param rounds independent swarms, which the paper calls trials; the winner is the mean of theirs
 * @param plain as in the paper: no trial is stopped early, and repeated settings are trained again
 *
 */
public record SearchPlan(
        int particles,
        int iterations,
        int rounds,
        Space space,
        Fitness fitness,
        boolean plain,
        long seed,
        Sampler sampler) {

    public SearchPlan {
        if (particles < 2 || particles > 50) {
            throw new IllegalArgumentException("A swarm has from 2 to 50 particles, not " + particles + ".");
        }
        if (iterations < 1 || iterations > 100) {
            throw new IllegalArgumentException("A search has from 1 to 100 iterations, not " + iterations + ".");
        }
    }

    public SearchPlan(
            int particles, int iterations, int rounds, Space space, Fitness fitness, boolean plain, long seed) {
        this(particles, iterations, rounds, space, fitness, plain, seed, Sampler.SWARM);
    }

    boolean startsAtDefaults() {
        return sampler() != Sampler.SWARM;
    }

    public int trialsPerNetwork() {
        return particles * iterations * rounds;
    }
}
