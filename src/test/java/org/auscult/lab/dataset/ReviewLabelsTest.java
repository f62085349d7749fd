package org.auscult.lab.dataset;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.auscult.clinic.Examples;
import org.auscult.clinic.analysis.RecordingAnalysis;
import org.auscult.clinic.exam.Exam;
import org.auscult.clinic.report.ReportContent;
import org.auscult.clinic.review.Assessment;
import org.auscult.clinic.term.Diagnoses;
import org.auscult.corpus.Labels;
import org.auscult.label.ClassMapping;
import org.auscult.label.Diagnosis;
import org.auscult.label.Finding;
import org.auscult.sound.ChestSite;
import org.junit.jupiter.api.Test;

class ReviewLabelsTest {

    @Test
    void thePhysiciansFindingsAreTheLabels() {
        ReportContent report = Examples.report("Test", "");

        assertThat(report.recordings())
                .map(entry -> ReviewLabels.of(report, entry))
                .containsExactly(
                        new Labels("asthma", Set.of("wheeze"), List.of(), false),
                        new Labels("asthma", Set.of(), List.of(), false),
                        Labels.ofDiagnosis("murmur"),
                        new Labels(null, null, List.of(), true));
    }

    @Test
    void whatOnlyTheModelsHeardIsNoLabel() {
        assertThat(signedAs(Finding.NORMAL))
                .isEqualTo(new Labels(ClassMapping.NO_DIAGNOSIS, Set.of(), List.of(), false));
        assertThat(signedAs(Finding.OTHER)).isEqualTo(Labels.ofDiagnosis(null));
    }

    @Test
    void aSoundThatTheModelsDoNotKnowIsNotLabelledNormal() {
        assertThat(signedAs(Finding.REDUCED_AIR_ENTRY)).isEqualTo(Labels.ofDiagnosis(null));
        assertThat(signed(Set.of(Finding.BRONCHIAL_BREATHING, Finding.CRACKLE), Set.of(), "")
                        .findings())
                .containsExactly("crackle");
    }

    @Test
    void aDiagnosisOfTheHeartOrInFreeTextLabelsNoLung() {
        Set<Finding> normal = Set.of(Finding.NORMAL);

        assertThat(signed(normal, Set.of(Diagnosis.ASTHMA, Diagnosis.INNOCENT_MURMUR), "")
                        .diagnosis())
                .isEqualTo("asthma");
        assertThat(signed(normal, Set.of(Diagnosis.VENTRICULAR_SEPTAL_DEFECT), "")
                        .diagnosis())
                .isNull();
        assertThat(signed(normal, Set.of(), "Tuberculosis").diagnosis()).isNull();
    }

    @Test
    void aSuspectedDiagnosisIsNeitherALabelNorHealth() {
        var suspected = new Diagnoses(Set.of(), Set.of(Diagnosis.ASTHMA), "", null);

        assertThat(signed(Set.of(Finding.NORMAL), suspected).diagnosis()).isNull();
    }

    private static Labels signedAs(Finding finding) {
        return signed(Set.of(finding), Set.of(), "");
    }

    private static Labels signed(Set<Finding> findings, Set<Diagnosis> diagnoses, String other) {
        return signed(findings, new Diagnoses(diagnoses, Set.of(), other, null));
    }

    private static Labels signed(Set<Finding> findings, Diagnoses diagnoses) {
        Exam exam = Examples.exam("Test");
        RecordingAnalysis wheezeAndCopd = Examples.analysed(exam, ChestSite.TRACHEA, Examples.lungs(0.9, 0.9));
        Assessment signed =
                Assessment.of(Map.of(wheezeAndCopd.getRecording().getId(), findings), null, diagnoses, null, null);
        ReportContent report = ReportContent.of(exam, 1, List.of(wheezeAndCopd), signed, Examples.STAMP, "");
        return ReviewLabels.of(report, report.recordings().getFirst());
    }
}
