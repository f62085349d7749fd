package org.auscult.learn.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ai.djl.ndarray.NDManager;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.auscult.learn.Examples;
import org.auscult.learn.Probabilities;
import org.auscult.learn.TestClasses;
import org.auscult.learn.data.Classes;
import org.auscult.learn.data.Example;
import org.auscult.learn.data.Target;
import org.auscult.learn.network.Layers;
import org.auscult.learn.network.NetworkTrainer;
import org.auscult.learn.network.Sample;
import org.auscult.learn.network.Schedule;
import org.auscult.learn.network.Torch;
import org.auscult.learn.network.Weights;
import org.auscult.sound.feature.FeatureMap;
import org.junit.jupiter.api.Test;

class WithinDeviceOutputTest {

    private static final Classes CLASSES = TestClasses.of(Target.DIAGNOSIS, List.of("copd", "healthy"));

    @Test
    void learnsNothingFromASoundThatOnlyTellsTheDevice() {
        // Nine in ten on one device have COPD, and one in ten on the other.
        double[] copd = copdAfterTraining(i -> (i < 50) != (i % 10 == 0), i -> i < 50);

        assertThat(copd).containsExactly(new double[] {0.5, 0.5}, within(0.05));
    }

    @Test
    void learnsNothingFromADeviceThatRecordedOneDiseaseOnly() {
        assertThat(copdAfterTraining(i -> i < 50, i -> i < 50)).containsExactly(new double[] {0.5, 0.5}, within(0.05));
    }

    @Test
    void learnsASoundThatTellsTheDiseaseOnOneDevice() {
        double[] copd = copdAfterTraining(i -> i % 2 == 0, i -> i % 2 == 0);

        assertThat(copd[0]).isGreaterThan(0.9);
        assertThat(copd[1]).isLessThan(0.1);
    }

    @Test
    void anotherDiseaseOfTheRightGroupIsASmallerError() {
        Classes classes = TestClasses.of(Target.DIAGNOSIS, List.of("asthma", "copd", "pneumonia"));
        List<Example> examples = IntStream.range(0, 90)
                .mapToObj(i -> Examples.of("p" + i, "a" + i, classes.names().get(i % 3)))
                .toList();
        Output output = Output.withinDevice(classes).trainedOn(examples);
        List<Sample> asthma = List.of(output.sample(examples.getFirst(), sound(true), step -> new double[0]));

        Torch.seed(1);
        try (NDManager scope = NDManager.newBaseManager()) {
            float copd = output.loss()
                    .of(scope.create(new float[] {0, 3, 0}).reshape(1, 1, 3), asthma)
                    .getFloat();
            float pneumonia = output.loss()
                    .of(scope.create(new float[] {0, 0, 3}).reshape(1, 1, 3), asthma)
                    .getFloat();

            assertThat(pneumonia - copd).isGreaterThan(2);
        }
    }

    /** For a loud and for a quiet sound, from 50 patients on each of two devices. */
    private static double[] copdAfterTraining(IntPredicate ill, IntPredicate loud) {
        List<Example> examples = IntStream.range(0, 100)
                .mapToObj(i -> Examples.of(
                        "p" + i,
                        "a" + i,
                        Set.of(ill.test(i) ? "copd" : "healthy"),
                        i < 50 ? "one" : "other",
                        null,
                        List.of()))
                .toList();
        Output output = Output.withinDevice(CLASSES).trainedOn(examples);
        List<Sample> samples = IntStream.range(0, 100)
                .mapToObj(i -> output.sample(examples.get(i), sound(loud.test(i)), step -> new double[0]))
                .toList();
        Torch.seed(1);
        try (var trainer = new NetworkTrainer(
                () -> Layers.stack(Layers.flatten(), Layers.dense(2)),
                sound(true),
                Weights.NONE,
                output.loss(),
                Schedule.adam(0.1, 100, 150),
                100)) {
            IntStream.range(0, 150).forEach(epoch -> trainer.train(samples));
            trainer.validate(samples);
            return trainer
                    .answer(List.of(
                            new Sample(sound(true), new float[0], null), new Sample(sound(false), new float[0], null)))
                    .stream()
                    .mapToDouble(logits -> Probabilities.softmax(Probabilities.pooled(logits))[0])
                    .toArray();
        }
    }

    private static FeatureMap sound(boolean loud) {
        return new FeatureMap(1, 1, 1, new float[] {loud ? 1 : -1});
    }
}
