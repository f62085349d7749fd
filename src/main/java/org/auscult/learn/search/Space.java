package org.auscult.learn.search;

import java.math.BigDecimal;
import java.math.MathContext;
import org.auscult.learn.network.Schedule;

/** The search space of learning rate, batch size and epochs. Batch sizes are powers of two. */
public record Space(int smallestBatch, int largestBatch, int fewestEpochs, int mostEpochs) {

    static final int DIMENSIONS = 3;

    /** A plain descent needs larger steps than Adam. */
    private static final double DESCENT_FACTOR = 10;

    private static final double LOWEST_RATE = 5e-5;
    private static final double HIGHEST_RATE = 1e-2;

    public double meanEpochs() {
        return (fewestEpochs + mostEpochs) / 2.0;
    }

    /** The learning rate is on a log scale and has two digits, so that close particles share one training. */
    Schedule at(double[] position, Schedule usual) {
        double rate = LOWEST_RATE
                * Math.pow(HIGHEST_RATE / LOWEST_RATE, position[0])
                * (usual.method().isSgd() ? DESCENT_FACTOR : 1);
        int doublings = Integer.numberOfTrailingZeros(largestBatch / smallestBatch);
        return usual.with(
                BigDecimal.valueOf(rate).round(new MathContext(2)).doubleValue(),
                smallestBatch << step(position[1], doublings),
                fewestEpochs + step(position[2], mostEpochs - fewestEpochs),
                usual.patience());
    }

    /** From 0 to the last step, each with the same share of the unit interval. */
    private static int step(double position, int last) {
        return Math.min(last, (int) (position * (last + 1)));
    }
}
