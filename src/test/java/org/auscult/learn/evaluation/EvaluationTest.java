package org.auscult.learn.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.auscult.corpus.LabelledRecording;
import org.auscult.learn.Examples;
import org.auscult.learn.TestClasses;
import org.auscult.learn.data.Classes;
import org.auscult.learn.data.Example;
import org.auscult.learn.data.Target;
import org.auscult.sound.ChestSite;
import org.junit.jupiter.api.Test;

class EvaluationTest {

    private static final Classes CLASSES = TestClasses.of(Target.DIAGNOSIS, List.of("covid-19", "negative"));

    @Test
    void saysSoWhenTheDeviceAloneDoesBetter() {
        Report report = report(i -> "p" + i, i -> i % 2 == 0 ? "hospital" : "phone", i -> i % 10 < 8);

        assertThat(report.all()
                        .baselines()
                        .get(Baseline.DEVICE)
                        .overall()
                        .get(Metric.AUROC)
                        .value())
                .isEqualTo(1);
        assertThat(report.all()
                        .baselines()
                        .get(Baseline.MAJORITY)
                        .overall()
                        .get(Metric.ACCURACY)
                        .value())
                .isEqualTo(0.5);
        assertThat(report.byDevice()).containsOnlyKeys("hospital", "phone");
        assertThat(Trust.of(CLASSES, report))
                .contains("In 200 patients", "found covid-19 in 80%", "does not beat guessing from the device alone")
                .endsWith("so do not rely on it.");
    }

    @Test
    void saysSoWhenListeningHelps() {
        assertThat(Trust.of(CLASSES, report(i -> "p" + i, i -> "phone", i -> i % 10 < 8)))
                .contains("It beats guessing")
                .doesNotContain("do not rely");
    }

    @Test
    void widensTheIntervalWhenErrorsClusterInPatients() {
        Estimate independent = accuracy(report(i -> "p" + i, i -> "phone", i -> i < 160));
        Estimate clustered = accuracy(report(i -> "p" + i / 20, i -> "phone", i -> i < 160));
        Estimate twoPatients = accuracy(report(i -> "p" + i % 2, i -> "phone", i -> i < 160));

        assertThat(independent.value()).isEqualTo(0.8);
        assertThat(independent.high() - independent.low()).isBetween(0.09, 0.13);
        assertThat(clustered.high() - clustered.low()).isGreaterThan(0.3);
        assertThat(twoPatients).isEqualTo(new Estimate(0.8, 0, 1));
    }

    @Test
    void givesCoughAndSpeechTheSameWeightInAPersonsResult() {
        List<Prediction> person = List.of(at(ChestSite.COUGH, 0.5), at(ChestSite.COUGH, 1), at(ChestSite.SPEECH, 0));

        assertThat(PersonFusion.of(CLASSES, person)).singleElement().satisfies(fused -> {
            assertThat(fused.probabilities()).containsExactly(0.375, 0.625);
            assertThat(fused.outcome()).isEqualTo(1);
        });
    }

    private static Prediction at(ChestSite site, double covid) {
        Example plain = Examples.of("p", "a", "negative");
        LabelledRecording given = plain.recording();
        var recording = new LabelledRecording(given.audio(), given.subject(), given.labels(), site, "phone", null);
        var example = new Example(recording, "test", "a", plain.labels(), List.of(), plain.quality(), plain.sound());
        return new Prediction(example, new double[] {covid, 1 - covid}, 0);
    }

    private static Estimate accuracy(Report report) {
        return report.all().model().overall().get(Metric.ACCURACY);
    }

    private static Report report(IntFunction<String> patient, IntFunction<String> device, IntPredicate right) {
        List<Prediction> predictions = IntStream.range(0, 200)
                .mapToObj(i -> {
                    Set<String> truth = Set.of(CLASSES.names().get(i % 2));
                    int said = right.test(i) ? i % 2 : 1 - i % 2;
                    var example = Examples.of(patient.apply(i), "a" + i, truth, device.apply(i), null, List.of());
                    return new Prediction(example, new double[] {1 - said, said}, said);
                })
                .toList();
        Evaluation evaluation = new Evaluation(CLASSES);
        evaluation.add(
                predictions,
                NoAudioBaselines.learn(
                        CLASSES, predictions.stream().map(Prediction::example).toList()));
        return evaluation.report("test");
    }
}
