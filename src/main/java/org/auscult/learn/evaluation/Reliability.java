package org.auscult.learn.evaluation;

/** How a model's test compared with guessing without the audio. Bundles and results store these names. */
public enum Reliability {
    UNTESTED,
    NO_BETTER_THAN_GUESSING,
    /** Ahead of every baseline, but within the interval of its score. */
    NOT_CLEARLY_BETTER,
    BETTER_THAN_GUESSING;

    /** Whether even the shortest display of a result must say not to rely on it. */
    public boolean isUnreliable() {
        return this == UNTESTED || this == NO_BETTER_THAN_GUESSING;
    }
}
