package org.auscult.learn.training;

/**
 * How far a training is.
 *
 * @param epoch the one that has just ended; 0 in a phase without epochs
 * @param epochs the most that the phase runs
 */
public record Milestone(Phase phase, int epoch, int epochs) {

    /** In order, each with the share of the time that a usual training has taken at its start and its end. */
    public enum Phase {
        LEARNING(0.05, 0.5),
        CALIBRATING(0.5, 0.55),
        REFITTING(0.55, 0.95),
        TESTING(0.95, 1);

        private final double start;
        private final double end;

        Phase(double start, double end) {
            this.start = start;
            this.end = end;
        }
    }

    static Milestone startOf(Phase phase) {
        return new Milestone(phase, 0, 0);
    }

    /** An estimate of the share of the time that has passed. */
    public double share() {
        return phase.start + (epochs == 0 ? 0 : (phase.end - phase.start) * epoch / epochs);
    }
}
