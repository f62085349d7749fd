package org.auscult.learn.search;

/** Where a search's settings come from. */
public enum Sampler {
    /** Particles that all start at random, as in Wall et al. */
    SWARM,
    /** The same, but the first particle starts at the recipe's own settings. */
    SWARM_FROM_DEFAULTS,
    /** The recipe's own settings, and then only random ones. */
    RANDOM
}
