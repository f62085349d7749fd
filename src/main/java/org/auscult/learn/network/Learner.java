package org.auscult.learn.network;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import ai.djl.nn.Block;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.auscult.sound.feature.FeatureMap;

/**
 * Trains one network. What is validated and kept is a running average of its weights, which on small sets is much
 * steadier than the weights of any one step.
 */
public final class Learner implements AutoCloseable {

    private static final int STEPS_BETWEEN_AVERAGES = 4;

    /** The average reaches back over about this share of the steps so far. */
    private static final double AVERAGED_SHARE = 0.12;

    private static final List<Float> CONFIDENCES = List.of(1f, 0.8f, 0.64f, 0.5f, 0.4f);

    private final Net trained;
    private final Net averaged;
    private final Objective loss;
    private final RandomGenerator random;
    private final GradientDescent descent;
    private final int batch;

    private Weights average;
    private int steps;

    /**
     * Builds the network.
     *
     * @param start weights for the first layers; those that it leaves out begin at random */
    public Learner(
            Supplier<Block> layers,
            FeatureMap input,
            Weights start,
            Loss loss,
            Schedule schedule,
            int lessonsPerEpoch) {
        this(layers, input, start, (Objective) loss, schedule, lessonsPerEpoch);
    }

    /** The same for any loss. Its random numbers follow from {@link Torch#seed}, and learners may train side by side. */
    public Learner(
            Supplier<Block> layers,
            FeatureMap input,
            Weights start,
            Objective loss,
            Schedule schedule,
            int lessonsPerEpoch) {
        this.trained = Net.forTraining(layers, input);
        this.averaged = Net.forListening(layers, input);
        this.loss = loss;
        this.random = new SplittableRandom(Torch.nextSeed());
        this.batch = schedule.batch();
        trained.loadFirstLayers(start);
        descent = GradientDescent.of(
                trained.parameters(), schedule, schedule.epochs() * Math.ceilDiv(lessonsPerEpoch, batch));
        average = trained.weights();
    }

    /** Takes a step for each batch, and returns the sum of the lessons' losses. */
    public double train(List<Lesson> lessons) {
        double sum = 0;
        for (List<Lesson> some : batches(lessons)) {
            try (NDManager scope = trained.newScope()) {
                sum += some.size()
                        * descent.step(() -> loss.of(trained.forwardInTraining(scope, inputs(some), random), some));
            }
            if (steps++ % STEPS_BETWEEN_AVERAGES == 0) {
                double share = Math.min(1, STEPS_BETWEEN_AVERAGES / (AVERAGED_SHARE * steps));
                average = average.towards(trained.weights(), share);
            }
        }
        return sum;
    }

    /**
     * The mean loss of the averaged weights, at the confidence that suits them best. Calibration comes later, so growing
     * too sure of itself must not stop a network that still ranks better with each epoch.
     */
    public double validate(List<Lesson> lessons) {
        averaged.load(average);
        double[] sums = new double[CONFIDENCES.size()];
        for (List<Lesson> some : batches(lessons)) {
            try (NDManager scope = averaged.newScope()) {
                NDArray logits = averaged.forward(scope, inputs(some));

                for (int i = 0; i < sums.length; i++) {
                    sums[i] += some.size()
                            * loss.of(logits.mul(CONFIDENCES.get(i)), some).getFloat();
                }
            }
        }
        return Arrays.stream(sums).min().orElseThrow() / lessons.size();
    }

    /**
     * The former name of {@link #train}.
     *
     * @deprecated use {@link #train}
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public double study(List<Lesson> lessons) {
        return train(lessons);
    }

    /**
     * The former name of {@link #validate}.
     *
     * @deprecated use {@link #validate}
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public double examine(List<Lesson> lessons) {
        return validate(lessons);
    }

    /** Logits by lesson, step and class, from the weights that were last validated. */
    public List<float[][]> answer(List<Lesson> lessons) {
        return batches(lessons).stream()
                .flatMap(some -> Arrays.stream(averaged.logits(inputs(some))))
                .toList();
    }

    public Weights weights() {
        return average;
    }

    @Override
    public void close() {
        trained.close();
        averaged.close();
    }

    private List<List<Lesson>> batches(List<Lesson> lessons) {
        return IntStream.range(0, Math.ceilDiv(lessons.size(), batch))
                .mapToObj(i -> lessons.subList(i * batch, Math.min(lessons.size(), (i + 1) * batch)))
                .toList();
    }

    private static List<FeatureMap> inputs(List<Lesson> lessons) {
        return lessons.stream().map(Lesson::input).toList();
    }
}
