package org.auscult.learn.search;

import static java.util.stream.Collectors.averagingDouble;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.DoubleStream;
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
        double rate = lowestRate(usual) * Math.pow(HIGHEST_RATE / LOWEST_RATE, position[0]);
        return usual.with(
                rounded(rate),
                smallestBatch << step(position[1], doublingsTo(largestBatch)),
                fewestEpochs + step(position[2], mostEpochs - fewestEpochs),
                usual.patience());
    }

    /** The position of these settings, or the nearest if they lie outside. */
    double[] positionOf(Schedule schedule) {
        return DoubleStream.of(
                        Math.log(schedule.learningRate() / lowestRate(schedule)) / Math.log(HIGHEST_RATE / LOWEST_RATE),
                        (doublingsTo(schedule.batch()) + 0.5) / (doublingsTo(largestBatch) + 1),
                        (schedule.epochs() - fewestEpochs + 0.5) / (mostEpochs - fewestEpochs + 1))
                .map(coordinate -> Math.clamp(coordinate, 0, 1))
                .toArray();
    }

    /** Their mean, rounded to settings that a particle could have. */
    Schedule mean(List<Schedule> schedules) {
        return schedules
                .getFirst()
                .with(
                        rounded(schedules.stream().collect(averagingDouble(Schedule::learningRate))),
                        smallestBatch << doublingsTo(schedules.stream().collect(averagingDouble(Schedule::batch))),
                        (int) Math.round(schedules.stream().collect(averagingDouble(Schedule::epochs))),
                        schedules.getFirst().patience());
    }

    private int doublingsTo(double batch) {
        return (int) Math.round(Math.log(batch / smallestBatch) / Math.log(2));
    }

    private static double lowestRate(Schedule schedule) {
        return LOWEST_RATE * (schedule.method().isSgd() ? DESCENT_FACTOR : 1);
    }

    private static double rounded(double rate) {
        return BigDecimal.valueOf(rate).round(new MathContext(2)).doubleValue();
    }

    /** From 0 to the last step, each with the same share of the unit interval. */
    private static int step(double position, int last) {
        return Math.min(last, (int) (position * (last + 1)));
    }
}
