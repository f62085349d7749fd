package org.auscult.lab.retraining;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.Labels;
import org.auscult.corpus.Side;
import org.auscult.corpus.Subject;
import org.auscult.learn.TestClasses;
import org.auscult.learn.data.Target;
import org.junit.jupiter.api.Test;

class ReadinessTest {

    private static final ModelClasses HEART = new ModelClasses(
            TestClasses.of(Target.SEGMENTS, List.of("murmur", "no-murmur")), Map.of("extrastole", "no-murmur"));
    private static final ModelClasses FINDINGS =
            new ModelClasses(TestClasses.of(Target.BREATHS, List.of("crackle", "wheeze")), Map.of());

    private final List<LabelledRecording> recordings = new ArrayList<>();

    @Test
    void countsPatientsUnderTheModelsOwnNames() {
        add(Labels.ofDiagnosis("murmur"), 10, 5);
        add(Labels.ofDiagnosis("normal"), 6, 3);
        add(Labels.ofDiagnosis("extrastole"), 4, 2);

        Readiness readiness = Readiness.of(HEART, recordings, 0.2);

        assertThat(readiness.classes())
                .containsExactly(
                        new Readiness.ClassCount("murmur", 10, 5, 0), new Readiness.ClassCount("no-murmur", 10, 5, 0));
        assertThat(readiness.improvement()).isEqualTo(Improvement.FINE_TUNE);
        assertThat(readiness.moreToCompare()).isZero();
    }

    @Test
    void asksForMoreThanAreMissingSinceSomeGoToTheTest() {
        add(Labels.ofDiagnosis("murmur"), 3, 1);
        add(Labels.ofDiagnosis("no-murmur"), 20, 5);

        Readiness readiness = Readiness.of(HEART, recordings, 0.2);

        assertThat(readiness.improvement()).isEqualTo(Improvement.RECALIBRATE);
        assertThat(readiness.moreToCompare()).isEqualTo(20);
        assertThatThrownBy(() -> readiness.require(Improvement.FINE_TUNE))
                .hasMessageContaining("It takes 9 more for \"Murmur\". Until");
    }

    @Test
    void needsEveryFindingOfTheModelAndPatientsWithout() {
        add(new Labels(null, Set.of("wheeze"), List.of(), false), 30, 10);
        add(new Labels(null, Set.of("crackle"), List.of(), true), 30, 10);

        Readiness readiness = Readiness.of(FINDINGS, recordings, 0.2);

        assertThat(readiness.classes())
                .filteredOn(count -> count.moreToFineTune() == 13)
                .extracting(Readiness.ClassCount::name)
                .containsExactly("crackle", "normal");
        assertThat(readiness.improvement()).isNull();
        assertThatThrownBy(() -> readiness.require(Improvement.RECALIBRATE))
                .hasMessageContaining("takes 3 of each class");
    }

    @Test
    void namesTheClassesThatTheNewModelWouldLack() {
        add(Labels.ofDiagnosis("asthma"), 10, 5);
        add(Labels.ofDiagnosis("healthy"), 10, 5);
        var model = new ModelClasses(TestClasses.of(Target.DIAGNOSIS, List.of("asthma", "copd", "healthy")), Map.of());

        assertThat(Readiness.of(model, recordings, 0.2).lostClasses()).containsExactly("copd");
    }

    @Test
    void allowsNothingThatCannotBeTested() {
        add(Labels.ofDiagnosis("murmur"), 10, 0);
        add(Labels.ofDiagnosis("no-murmur"), 10, 0);

        Readiness readiness = Readiness.of(HEART, recordings, 0.2);

        assertThat(readiness.improvement()).isNull();
        assertThat(readiness.summary()).contains("heard all of the test patients");
    }

    /** Two recordings for each patient. */
    private void add(Labels labels, int training, int test) {
        for (int number = 0; number < training + test; number++) {
            var subject = new Subject("p" + recordings.size(), null, null);
            var recording = new LabelledRecording(
                    Path.of("a"), subject, labels, null, "scope", number < training ? Side.TRAIN : Side.TEST);
            recordings.addAll(List.of(recording, recording));
        }
    }
}
