package org.auscult.learn.search;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a trial ended. */
public record Outcome(
        Ending ending, List<Epoch> curve, @Nullable String cause) {

    /** Only a finished trial can win. */
    public enum Ending {
        FINISHED,
        STOPPED_EARLY,
        DIVERGED,
        FAILED
    }

    public static Outcome failed(String cause) {
        return new Outcome(Ending.FAILED, List.of(), cause);
    }

    public boolean hasFitness() {
        return ending == Ending.FINISHED || ending == Ending.STOPPED_EARLY;
    }

    public double fitness() {
        return hasFitness() ? curve.getLast().fitness() : Double.NEGATIVE_INFINITY;
    }

    /** Epochs count from 1. A training that ran out of patience keeps its last fitness. */
    double fitnessAt(int epoch) {
        return curve.get(Math.min(epoch, curve.size()) - 1).fitness();
    }

    double lowestValidationLoss() {
        return curve.stream().mapToDouble(Epoch::validationLoss).min().orElse(Double.POSITIVE_INFINITY);
    }
}
