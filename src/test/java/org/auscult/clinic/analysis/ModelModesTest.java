package org.auscult.clinic.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.auscult.clinic.Examples;
import org.auscult.clinic.exam.Exam;
import org.auscult.label.TimedLabel;
import org.auscult.learn.model.Task;
import org.auscult.registry.ModelMode;
import org.auscult.registry.ModelPolicy;
import org.auscult.registry.Thresholds;
import org.auscult.sound.ChestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelModesTest {

    private final Exam exam = Examples.exam("Tester");

    @ParameterizedTest
    @CsvSource({
        "HEART,, proven, ADVISES",
        "HEART,, unproven, RESEARCH",
        "HEART, ADVISES, unproven, RESEARCH",
        "HEART, RESEARCH, proven, RESEARCH",
        "HEART, OFF, unproven, OFF",
        "COUGH,, proven, RESEARCH",
        "COUGH, ADVISES, proven, ADVISES"
    })
    void aModelAdvisesOnlyIfItsTaskDoesAndItIsProven(Task task, ModelMode chosen, String model, ModelMode expected) {
        var policy = new ModelPolicy(chosen == null ? Map.of() : Map.of(task, chosen), Set.of("unproven"), Map.of());

        assertThat(policy.modeOf(task, model)).isEqualTo(expected);
    }

    @Test
    void aResearchModelDoesNotOrderTheWorklistOrReachTheReport() {
        RecordingAnalysis analysis = Examples.analysed(exam, ChestSite.TRACHEA, Examples.lungs(0.1, 0.99));
        assertThat(Concern.of(analysis)).isGreaterThan(Concern.UNJUDGED);

        analysis = Examples.analysed(
                exam, ChestSite.TRACHEA, Examples.lungs(0.1, 0.99), with(Task.LUNG_DISEASE, ModelMode.RESEARCH));

        assertThat(Concern.of(analysis)).isLessThan(Concern.UNJUDGED);
        assertThat(ExamOpinion.of(List.of(analysis)))
                .extracting(ExamOpinion::headline)
                .containsExactly("No wheeze or crackles detected");
        assertThat(ExamOpinion.inResearch(List.of(analysis)))
                .extracting(ExamOpinion::headline)
                .containsExactly("Obstructive 99%, healthy 1%");
    }

    @ParameterizedTest
    @CsvSource({"RESEARCH, 1", "OFF, 0"})
    void onlyAnAdvisingModelSuggestsMarksOrMeasures(ModelMode mode, int inResearchPanel) {
        RecordingAnalysis heart = Examples.analysed(exam, ChestSite.MITRAL, Examples.markedHeart());
        assertThat(heart.getMarks().segments()).extracting(TimedLabel::label).startsWith("s1", "murmur", "s2", "s1");

        heart = Examples.analysed(exam, ChestSite.MITRAL, Examples.markedHeart(), with(Task.HEART, mode));

        assertThat(heart.getSuggestedFindings()).isEmpty();
        assertThat(heart.getSummary()).isEqualTo("No opinion");
        assertThat(heart.getHeart()).isNull();
        assertThat(heart.getMarks()).isEqualTo(new SoundMarks(List.of(), List.of()));
        assertThat(heart.getResearchOpinions()).hasSize(inResearchPanel);
    }

    @Test
    void breathingIsGivenAsFarAsAnAdvisingModelMeasuredIt() {
        RecordingAnalysis both = Examples.analysed(exam, ChestSite.TRACHEA, Examples.measuredLungs(22.4, 0.31));

        assertThat(both.getLung().text()).isEqualTo("Wheeze in 31% of the time");
        assertThat(both.getMarks().events()).extracting(TimedLabel::label).containsExactly("wheeze");
        assertThat(both.getMarks().segments()).extracting(TimedLabel::label).containsExactly("breath", "breath");
        assertThat(Examples.analysed(
                                exam,
                                ChestSite.TRACHEA,
                                Examples.measuredLungs(22.4, 0.31),
                                with(Task.LUNG_FINDINGS, ModelMode.RESEARCH))
                        .getLung())
                .isNull();
        assertThat(Examples.analysed(exam, ChestSite.TRACHEA, Examples.measuredLungs(null, 0.0))
                        .getLung()
                        .text())
                .isEmpty();
        assertThat(Examples.analysed(exam, ChestSite.TRACHEA, Examples.measuredLungs(null, null))
                        .getLung())
                .isNull();
    }

    @Test
    void eachSoundHasOneLineWithItsOwnThreshold() {
        var thresholds = new Thresholds(Map.of("wheeze", 0.6, "crackle", 0.3));
        RecordingAnalysis lungs = Examples.analysed(
                exam,
                ChestSite.TRACHEA,
                Examples.lungs(0.9, 0.8),
                new ModelPolicy(Map.of(), Set.of(), Map.of("test-findings", thresholds)));
        RecordingAnalysis heart = Examples.analysed(exam, ChestSite.MITRAL, Examples.heart(0.25));

        assertThat(Stream.of(lungs, heart)
                        .flatMap(one -> one.getOpinions().stream().flatMap(opinion -> one.linesOf(opinion).stream())))
                .extracting(ResultLine::label, ResultLine::probability, ResultLine::threshold, ResultLine::verdict)
                .containsExactly(
                        tuple("Wheeze", 0.9, 0.6, ResultLine.Verdict.DETECTED),
                        tuple("Crackles", 0.1, 0.3, ResultLine.Verdict.NOT_DETECTED),
                        tuple("Obstructive", 0.8, null, ResultLine.Verdict.LIKELIEST),
                        tuple("Murmur", 0.25, 0.5, ResultLine.Verdict.NOT_DETECTED));
    }

    @Test
    void anAbstentionIsUnjudgedAndNotDetectedIsNotNormal() {
        RecordingAnalysis quiet = Examples.analysed(exam, ChestSite.TRACHEA, Examples.lungs(0.1, 0.1));

        assertThat(quiet.getSummary()).isEqualTo("No wheeze or crackles detected");
        assertThat(quiet.whyUnjudged()).isEmpty();
        assertThat(Examples.analysed(exam, ChestSite.TRACHEA, Examples.abstention())
                        .whyUnjudged())
                .contains("The model abstained");
    }

    private static ModelPolicy with(Task task, ModelMode mode) {
        return new ModelPolicy(Map.of(task, mode), Set.of(), Map.of());
    }
}
