package org.auscult.clinic.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.auscult.clinic.Examples.abstention;
import static org.auscult.clinic.Examples.heart;
import static org.auscult.clinic.Examples.lungs;
import static org.auscult.sound.ChestSite.MITRAL;
import static org.auscult.sound.ChestSite.POSTERIOR_LEFT;
import static org.auscult.sound.ChestSite.POSTERIOR_RIGHT;
import static org.auscult.sound.ChestSite.TRACHEA;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.auscult.clinic.Examples;
import org.auscult.clinic.exam.Exam;
import org.auscult.label.Finding;
import org.auscult.label.Terms;
import org.auscult.learn.analysis.Analysis;
import org.auscult.learn.analysis.ClassProbability;
import org.auscult.learn.evaluation.Reliability;
import org.auscult.learn.model.Task;
import org.auscult.registry.ModelPolicy;
import org.auscult.registry.Thresholds;
import org.auscult.sound.ChestSite;
import org.junit.jupiter.api.Test;

class ExamOpinionTest {

    private final Exam exam = Examples.exam("Tester");

    @Test
    void aSoundCountsWhereverItIsHeardAndADiseaseIsAveragedByPosition() {
        List<ExamOpinion> opinions = ExamOpinion.of(List.of(
                at(POSTERIOR_LEFT, lungs(0.9, 0.9)),
                at(POSTERIOR_LEFT, lungs(0.2, 0.7)),
                at(POSTERIOR_RIGHT, lungs(0.1, 0.4)),
                at(TRACHEA, abstention())));

        assertThat(opinions)
                .extracting(ExamOpinion::headline)
                .containsExactly("Wheeze: left posterior", "Obstructive 60%, healthy 40%");
        assertThat(opinions.getLast().suggestsOneOf(List.of("asthma"))).isTrue();
        assertThat(opinions.getLast().suggestsOneOf(List.of("pneumonia"))).isFalse();
        assertThat(opinions.getLast().basis()).isEqualTo("Mean of 3 recordings; the model abstained on 1 more.");
    }

    @Test
    void aBorderlineFindingAtOneOfSeveralSitesIsDoubtfulAndFlagsNoExam() {
        var policy =
                new ModelPolicy(Map.of(), Set.of(), Map.of("test-findings", new Thresholds(Map.of("wheeze", 0.5))));
        RecordingAnalysis borderline = Examples.analysed(exam, POSTERIOR_LEFT, lungs(0.6, 0.1), policy);

        assertThat(ExamOpinion.of(
                                List.of(borderline, Examples.analysed(exam, POSTERIOR_RIGHT, lungs(0.1, 0.1), policy)))
                        .getFirst())
                .returns("Wheeze, doubtful: left posterior", ExamOpinion::headline)
                .returns(false, ExamOpinion::isAbnormal);
        assertThat(ExamOpinion.of(
                                List.of(borderline, Examples.analysed(exam, POSTERIOR_RIGHT, lungs(0.45, 0.1), policy)))
                        .getFirst())
                .returns("Wheeze: left posterior", ExamOpinion::headline)
                .returns(true, ExamOpinion::isAbnormal);
    }

    @Test
    void aDiseaseThatThePatientsAgeRulesOutIsNotSuggested() {
        Analysis result =
                Examples.sureOf(Task.LUNG_DISEASE, Reliability.BETTER_THAN_GUESSING, "bronchiolitis", "asthma");

        assertThat(ExamOpinion.of(List.of(at(POSTERIOR_LEFT, result)))
                        .getFirst()
                        .chances())
                .extracting(ClassProbability::name)
                .containsExactly("asthma");
    }

    @Test
    void aDiseaseOfNoGroupIsNotShownAsHealth() {
        Analysis result = Examples.sureOf(Task.LUNG_DISEASE, Reliability.BETTER_THAN_GUESSING, "urti", "healthy");

        ExamOpinion opinion =
                ExamOpinion.of(List.of(at(POSTERIOR_LEFT, result))).getFirst();

        assertThat(opinion.headline()).startsWithIgnoringCase(Terms.slug("urti"));
        assertThat(opinion.isAbnormal()).isTrue();
    }

    @Test
    void anAbstentionGivesNoDiagnosisNoFindingAndNoEvent() {
        RecordingAnalysis unsure = at(TRACHEA, abstention());

        assertThat(ExamOpinion.of(List.of(unsure)))
                .extracting(ExamOpinion::headline)
                .containsExactly("No opinion", "No opinion");
        assertThat(unsure.getSuggestedFindings()).isEmpty();
        assertThat(unsure.getMarks().events()).isEmpty();
    }

    @Test
    void onlyWhatIsHeardIsSuggestedAsAFinding() {
        assertThat(at(POSTERIOR_LEFT, lungs(0.1, 0.9)).getSuggestedFindings()).containsExactly(Finding.NORMAL);
        assertThat(at(POSTERIOR_LEFT, lungs(0.9, 0.1)).getSuggestedFindings()).containsExactly(Finding.WHEEZE);
        assertThat(at(MITRAL, heart(0.8)).getSuggestedFindings()).containsExactly(Finding.MURMUR);
    }

    @Test
    void aHeartWithoutAMurmurIsNotFlagged() {
        RecordingAnalysis clear = at(MITRAL, heart(0.1));

        assertThat(ExamOpinion.of(List.of(clear)))
                .singleElement()
                .returns(false, ExamOpinion::isAbnormal)
                .returns("No systolic murmur detected; diastole not judged", ExamOpinion::headline);
    }

    @Test
    void concernRanksFindingsThenDiseasesThenTheUnjudgedThenTheNormal() {
        List<Double> concerns = Stream.of(
                        lungs(0.9, 0.1), heart(0.7), lungs(0.1, 0.99), abstention(), lungs(0.4, 0.1), lungs(0.2, 0.1))
                .map(result -> Concern.of(at(TRACHEA, result)))
                .toList();

        assertThat(concerns).isSortedAccordingTo(Comparator.reverseOrder()).doesNotHaveDuplicates();
    }

    private RecordingAnalysis at(ChestSite site, Analysis result) {
        return Examples.analysed(exam, site, result);
    }
}
