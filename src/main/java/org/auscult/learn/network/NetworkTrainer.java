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
public final class NetworkTrainer implements AutoCloseable {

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
    public NetworkTrainer(
            Supplier<Block> layers,
            FeatureMap input,
            Weights start,
            Loss loss,
            Schedule schedule,
            int samplesPerEpoch) {
        this(layers, input, start, (Objective) loss, schedule, samplesPerEpoch);
    }

    /** The same for any loss. Its random numbers follow from {@link Torch#seed}, and trainers may train side by side. */
    public NetworkTrainer(
            Supplier<Block> layers,
            FeatureMap input,
            Weights start,
            Objective loss,
            Schedule schedule,
            int samplesPerEpoch) {
        this.trained = Net.forTraining(layers, input);
        this.averaged = Net.forInference(layers, input);
        this.loss = loss;
        this.random = new SplittableRandom(Torch.nextSeed());
        this.batch = schedule.batch();
        trained.loadFirstLayers(start);
        descent = GradientDescent.of(
                trained.parameters(), schedule, schedule.epochs() * Math.ceilDiv(samplesPerEpoch, batch));
        average = trained.weights();
    }

    /** Takes a step for each batch, and returns the sum of the samples' losses. */
    public double train(List<Sample> samples) {
        double sum = 0;
        for (List<Sample> some : batches(samples)) {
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
    public double validate(List<Sample> samples) {
        averaged.load(average);
        double[] sums = new double[CONFIDENCES.size()];
        for (List<Sample> some : batches(samples)) {
            try (NDManager scope = averaged.newScope()) {
                NDArray logits = averaged.forward(scope, inputs(some));

                for (int i = 0; i < sums.length; i++) {
                    sums[i] += some.size()
                            * loss.of(logits.mul(CONFIDENCES.get(i)), some).getFloat();
                }
            }
        }
        return Arrays.stream(sums).min().orElseThrow() / samples.size();
    }

    /** Logits by sample, step and class, from the weights that were last validated. */
    public List<float[][]> answer(List<Sample> samples) {
        return batches(samples).stream()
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

    private List<List<Sample>> batches(List<Sample> samples) {
        return IntStream.range(0, Math.ceilDiv(samples.size(), batch))
                .mapToObj(i -> samples.subList(i * batch, Math.min(samples.size(), (i + 1) * batch)))
                .toList();
    }

    private static List<FeatureMap> inputs(List<Sample> samples) {
        return samples.stream().map(Sample::input).toList();
    }
}
