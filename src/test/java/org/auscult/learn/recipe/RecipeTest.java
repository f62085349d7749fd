package org.auscult.learn.recipe;

import static org.assertj.core.api.Assertions.assertThat;

import ai.djl.nn.Block;
import ai.djl.nn.LambdaBlock;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.auscult.learn.network.Layers;
import org.auscult.learn.network.Loss;
import org.auscult.learn.network.Net;
import org.auscult.learn.network.NetworkTrainer;
import org.auscult.learn.network.Sample;
import org.auscult.learn.network.Schedule;
import org.auscult.learn.network.Torch;
import org.auscult.learn.network.Weights;
import org.auscult.sound.feature.FeatureMap;
import org.auscult.sound.feature.FeatureSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RecipeTest {

    @ParameterizedTest
    @CsvSource({
        "fdc-fusion, mfcc, fdc-1, 241174",
        "fdc-fusion, mfcc, fdc-2, 879430",
        "fdc-fusion, mfcc, fdc-3, 363366",
        "fdc-fusion, chroma, fdc-fs, 1483958",
        "choi-light, cnn-bigru, cnn-bigru, 988870",
        "choi-light, cnn-bigru-light, cnn-bigru-light, 500806"
    })
    void hasThePapersParameterCount(String recipe, String variant, String name, int parameters) {
        Plan plan = Recipe.plan(recipe, variant);

        assertThat(plan.networks())
                .filteredOn(network -> network.name().equals(name))
                .singleElement()
                .returns(parameters, network -> network.parameters(new Size(1, 6), plan.frontEnd()));
    }

    static Stream<Arguments> networks() {
        Set<String> seen = new HashSet<>();
        return Recipe.all().stream()
                .flatMap(recipe -> recipe.variants().stream().map(recipe::plan))
                .flatMap(plan -> plan.networks().stream()
                        .filter(network -> seen.add(network.name()))
                        .map(network -> Arguments.argumentSet(network.name(), plan, network)));
    }

    @ParameterizedTest
    @MethodSource("networks")
    void learnsAndGivesTheSameOutputAfterSavingAndLoading(Plan plan, Network network) {
        Torch.seed(1);
        FeatureMap shape = plan.frontEnd().blank();
        Supplier<Block> layers = () -> plan.layers(network, new Size(0.25, 2), shape);
        List<Sample> samples =
                IntStream.range(0, 4).mapToObj(i -> sample(shape, i)).toList();
        List<FeatureMap> inputs = samples.stream().map(Sample::input).toList();

        try (var trainer = new NetworkTrainer(
                        layers, shape, new Weights(List.of()), Loss.ONE_CLASS, Schedule.adam(2e-3, 4, 70), 4);
                Net trained = Net.forInference(layers, shape);
                Net reloaded = Net.forInference(layers, shape)) {
            double[] losses = IntStream.range(0, 60)
                    .mapToDouble(epoch -> trainer.train(samples) / samples.size())
                    .toArray();
            trained.load(trainer.weights());
            float[][][] logits = trained.logits(inputs);

            // Guessing has a loss of 0.69.
            assertThat(Arrays.stream(losses, 50, 60).average().orElseThrow()).isLessThan(0.55);
            assertThat(Math.min(forFirstClass(logits[0]), forFirstClass(logits[2])))
                    .isGreaterThan(Math.max(forFirstClass(logits[1]), forFirstClass(logits[3])));

            reloaded.load(Weights.fromBytes(trained.weights().toBytes()));
            assertThat(reloaded.logits(inputs)).isEqualTo(logits);
        }
    }

    /** DJL puts some copies beside the weights, where they would stay for as long as the portal runs. */
    @ParameterizedTest
    @MethodSource("networks")
    void keepsNoTensorOfAPastInput(Plan plan, Network network) {
        FeatureMap shape = plan.frontEnd().blank();
        List<Block> built = new ArrayList<>();
        Supplier<Block> layers = () -> {
            built.add(plan.layers(network, new Size(0.25, 2), shape));
            return built.getLast();
        };
        List<Sample> samples = List.of(sample(shape, 0), sample(shape, 1));

        try (var trainer =
                new NetworkTrainer(layers, shape, new Weights(List.of()), Loss.ONE_CLASS, network.schedule(), 2)) {
            Supplier<List<Integer>> tensorsAfterAnEpoch = () -> {
                trainer.train(samples);
                trainer.validate(samples);
                trainer.answer(samples);
                return built.stream().map(RecipeTest::tensorsBeside).toList();
            };

            assertThat(tensorsAfterAnEpoch.get()).hasSize(2).isEqualTo(tensorsAfterAnEpoch.get());
        }
    }

    /** DJL frees a plain number's memory after a product, though the gradient still reads it. */
    @ParameterizedTest
    @MethodSource("networks")
    void learnsTheSameWhenGarbageIsCollectedDuringAStep(Plan plan, Network network) {
        List<ByteBuffer> litter = new ArrayList<>();

        Weights disturbed = afterAStep(plan, network, () -> {
            System.gc();
            for (int i = 0; i < 20_000; i++) {
                litter.add(ByteBuffer.allocateDirect(Long.BYTES));
            }
        });

        assertThat(litter).as("the step was disturbed").isNotEmpty();
        assertThat(disturbed.toBytes())
                .isEqualTo(afterAStep(plan, network, () -> {}).toBytes());
    }

    private static Weights afterAStep(Plan plan, Network network, Runnable beforeGradients) {
        Torch.seed(1);
        FeatureMap shape = plan.frontEnd().blank();
        Supplier<Block> layers =
                () -> Layers.stack(plan.layers(network, new Size(0.25, 2), shape), new LambdaBlock(logits -> {
                    beforeGradients.run();
                    return logits;
                }));
        try (var trainer = new NetworkTrainer(layers, shape, Weights.NONE, Loss.ONE_CLASS, network.schedule(), 2)) {
            trainer.train(List.of(sample(shape, 0), sample(shape, 1)));
            return trainer.weights();
        }
    }

    private static int tensorsBeside(Block layers) {
        return layers.getParameters()
                .valueAt(0)
                .getArray()
                .getManager()
                .getManagedArrays()
                .size();
    }

    private static double forFirstClass(float[][] steps) {
        return Arrays.stream(steps).mapToDouble(step -> step[0] - step[1]).sum();
    }

    /** Noise, which in the first class is raised in the lower half of the rows. */
    private static Sample sample(FeatureMap shape, int index) {
        boolean first = index % 2 == 0;
        float[] values = new float[shape.values().length];
        var random = new SplittableRandom(index);
        for (int i = 0; i < values.length; i++) {
            boolean inBand = i / shape.frames() % shape.rows() < shape.rows() / 2;
            values[i] = (float) random.nextGaussian() + (first && inBand ? 2 : 0);
        }
        var input = new FeatureMap(shape.channels(), shape.rows(), shape.frames(), values);
        return new Sample(input, first ? new float[] {1, 0} : new float[] {0, 1}, null);
    }

    @ParameterizedTest
    @CsvSource({
        "fdc-fusion, paper-mfcc, CONSTANT_ADAM, 128, 30",
        "choi-light, paper, CONSTANT_ADAM, 8, 1000",
        "lella-dcnn, paper, CONSTANT_SGD, 100, 100"
    })
    void hasAVariantThatTrainsAsItsPaperStates(
            String recipe, String variant, Schedule.Method method, int batch, int epochs) {
        assertThat(Recipe.plan(recipe, variant).networks())
                .extracting(Network::schedule)
                .allSatisfy(schedule -> assertThat(schedule)
                        .isEqualTo(new Schedule(method, schedule.learningRate(), batch, epochs, epochs)));
    }

    @Test
    void hasAVariantWithWallsFrames() {
        assertThat(Recipe.plan("wall-ensemble", "paper").frontEnd().settings())
                .returns(2048, FeatureSettings::fft)
                .returns(512, FeatureSettings::hop);
    }
}
