package org.auscult.learn.training;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Finds one number by trying a row of them. */
final class GridSearch {

    private GridSearch() {}

    static double[] steps(double first, double last, double step) {
        return IntStream.rangeClosed(0, (int) ((last - first) / step + 1e-9))
                .mapToDouble(i -> first + i * step)
                .toArray();
    }

    /** The first of the candidates with the highest merit. */
    static double best(double[] candidates, DoubleUnaryOperator merit) {
        double[] merits = Arrays.stream(candidates).map(merit).toArray();
        return candidates[
                IntStream.range(0, merits.length)
                        .reduce((a, b) -> merits[b] > merits[a] ? b : a)
                        .orElseThrow()];
    }
}
