package org.auscult.clinic.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.auscult.clinic.Examples;
import org.auscult.label.Finding;
import org.auscult.learn.evaluation.Reliability;
import org.auscult.learn.model.Task;
import org.auscult.sound.ChestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClassMeaningTest {
    @ParameterizedTest
    @ValueSource(strings = {"control", "no-diagnosis"})
    void aHealthyClassOfAnyNameIsNoDisease(String healthy) {
        RecordingAnalysis analysis = sureOf(Task.LUNG_DISEASE, healthy, "copd");

        assertThat(Concern.of(analysis)).isLessThan(Concern.UNJUDGED);
        assertThat(overall(analysis).isAbnormal()).isFalse();
        assertThat(overall(sureOf(Task.LUNG_DISEASE, "copd", healthy)).isAbnormal())
                .isTrue();
    }

    @Test
    void bothIsAWheezeAndCrackles() {
        RecordingAnalysis analysis = sureOf(Task.LUNG_FINDINGS, "both", "normal");

        assertThat(analysis.getSuggestedFindings()).containsExactly(Finding.WHEEZE, Finding.CRACKLE);
        assertThat(analysis.getOpinions().getFirst().labelOf("both")).isEqualTo("Crackles and Wheeze");
        assertThat(overall(analysis).heardAt()).containsOnlyKeys("wheeze", "crackle");
    }

    @Test
    void aNeutralClassIsNeitherNormalNorAbnormal() {
        RecordingAnalysis analysis = sureOf(Task.HEART, "artifact", "murmur");

        assertThat(analysis.getSuggestedFindings()).isEmpty();
        assertThat(Concern.of(analysis)).isEqualTo(Concern.UNJUDGED);
        assertThat(overall(analysis).headline()).isEqualTo("No opinion");
    }

    @ParameterizedTest
    @CsvSource({"UNTESTED, true", "NO_BETTER_THAN_GUESSING, true", "NOT_CLEARLY_BETTER, false"})
    void theStoredVerdictDecidesWhateverTheSentenceSays(Reliability reliability, boolean unreliable) {
        RecordingAnalysis analysis = Examples.analysed(
                Examples.exam("Test"),
                ChestSite.TRACHEA,
                Examples.sureOf(Task.LUNG_DISEASE, reliability, "copd", "healthy"));

        assertThat(analysis.getOpinions().getFirst().isUnreliable()).isEqualTo(unreliable);
        assertThat(overall(analysis).isUnreliable()).isEqualTo(unreliable);
    }

    private static RecordingAnalysis sureOf(Task task, String chosen, String other) {
        return Examples.analysed(
                Examples.exam("Test"),
                ChestSite.TRACHEA,
                Examples.sureOf(task, Reliability.BETTER_THAN_GUESSING, chosen, other));
    }

    private static ExamOpinion overall(RecordingAnalysis analysis) {
        return ExamOpinion.of(List.of(analysis)).getFirst();
    }
}
