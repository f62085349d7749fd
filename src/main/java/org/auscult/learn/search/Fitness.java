package org.auscult.learn.search;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** What a search maximises, on the validation patients. */
public enum Fitness {
    /** Of whole recordings. It moves in steps, so that a few lucky patients decide it. */
    BALANCED_ACCURACY,
    /** Of whole recordings, as in Wall et al. */
    ACCURACY,
    /** The exponential of the negative validation loss. Every segment counts by how sure its answer was, so it moves smoothly. */
    LIKELIHOOD;

    /** One recording's true and given outcome. */
    public record Verdict(int truth, int answer) {}

    /** The verdicts are asked for only if they count. */
    public double of(double validationLoss, Supplier<List<Verdict>> verdicts) {
        return this == LIKELIHOOD ? Math.exp(-validationLoss) : of(verdicts.get());
    }

    /** The share of right verdicts, which is balanced over the classes unless this is {@link #ACCURACY}. */
    public double of(List<Verdict> verdicts) {
        return verdicts.stream()
                .collect(Collectors.groupingBy(
                        verdict -> this == ACCURACY ? 0 : verdict.truth(),
                        Collectors.averagingDouble(verdict -> verdict.truth() == verdict.answer() ? 1 : 0)))
                .values()
                .stream()
                .mapToDouble(Double::doubleValue)
                .average()
                .orElseThrow();
    }
}
