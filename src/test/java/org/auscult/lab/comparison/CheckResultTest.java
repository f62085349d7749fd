package org.auscult.lab.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.Labels;
import org.auscult.corpus.Subject;
import org.auscult.learn.Json;
import org.auscult.learn.TestClasses;
import org.auscult.learn.data.Classes;
import org.auscult.learn.data.Example;
import org.auscult.learn.data.Target;
import org.auscult.learn.evaluation.Metric;
import org.auscult.learn.evaluation.Prediction;
import org.auscult.sound.Quality;
import org.junit.jupiter.api.Test;

class CheckResultTest {

    private static final Classes FINDINGS = TestClasses.of(Target.FINDINGS, List.of("wheeze"));
    private static final double THRESHOLD = 0.3;

    private final List<Prediction> predictions = new ArrayList<>();

    @Test
    void errorsComeMostConfidentFirstAndDoubtIsMeasuredFromTheThreshold() {
        add("old", 70, true, 0.95);
        add("old", 70, false, 0.5);
        add("new", 4, false, 0.99);
        add("new", 4, true, 0.28);
        add("new", 11, false, 0.01);
        add("new", 11, false, 1);

        CheckResult result = Json.read(Json.write(check("p6")), CheckResult.class);

        assertThat(result.summary()).contains("in 2 of 5 cases, from 5 patients");
        assertThat(result.errors()).map(CheckResult.Answer::number).containsExactly(3, 4, 2);
        assertThat(result.errors().getFirst().said()).isEqualTo("wheeze");
        assertThat(result.unsure()).map(CheckResult.Answer::number).containsExactly(4, 2, 5, 1, 3);
        assertThat(result.byDevice().get("old").overall().get(Metric.ACCURACY).value())
                .isEqualTo(0.5);
        assertThat(result.byAge().keySet()).containsExactly("2 to 5", "6 to 11", "60 to 79");
        assertThat(result.warnings())
                .anyMatch(warning -> warning.startsWith("That says little"))
                .anyMatch(warning -> warning.endsWith("trained on them: 1."));
    }

    @Test
    void oneAnswerForEveryoneIsCalledGuessingHoweverOftenItIsRight() {
        IntStream.range(0, 50).forEach(number -> add("scope", 40, number < 10, 0.1));

        assertThat(check().summary()).contains("40 of 50");
        assertThat(check().warnings())
                .singleElement()
                .asString()
                .startsWith("The model is not clearly better than guessing");
    }

    @Test
    void patientsWhomItWasTrainedOnTestNothing() {
        add("scope", 40, true, 0.9);

        assertThatThrownBy(() -> check("p1")).hasMessageContaining("trained on every patient");
    }

    private void add(String device, double age, boolean wheezy, double probability) {
        int number = predictions.size() + 1;
        Set<String> labels = wheezy ? Set.of("wheeze") : Set.of();
        var recording = new LabelledRecording(
                Path.of("r" + number),
                new Subject("p" + number, age, null),
                new Labels(null, labels, List.of(), false),
                null,
                device,
                null);
        var example = new Example(recording, "test", "sound " + number, labels, List.of(), Quality.OK, () -> null);
        predictions.add(new Prediction(example, new double[] {probability}, probability >= THRESHOLD ? 1 : 0));
    }

    private CheckResult check(String... trainedOn) {
        return CheckResult.of(
                FINDINGS, name -> THRESHOLD, new TestPredictions(predictions, Set.of(trainedOn)), predictions.size());
    }
}
