package org.auscult.clinic.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.auscult.clinic.Examples;
import org.auscult.clinic.exam.Exam;
import org.auscult.clinic.recording.Recording;
import org.auscult.clinic.term.Diagnoses;
import org.auscult.label.Diagnosis;
import org.auscult.label.Finding;
import org.auscult.label.FindingDetail;
import org.auscult.sound.ChestSite;
import org.junit.jupiter.api.Test;

class ReviewTest {

    private final Exam exam = Examples.exam("Tester");
    private final Recording lung = Examples.analysed(exam, ChestSite.POSTERIOR_LEFT, Examples.lungs(0, 0))
            .getRecording();
    private final Recording heart =
            Examples.analysed(exam, ChestSite.MITRAL, Examples.heart(0)).getRecording();

    @Test
    void findingsMustFitTheirPositionAndEachOther() {
        assertThatThrownBy(() -> heard(Finding.MURMUR).requireConsistent(List.of(lung)))
                .hasMessage("Left posterior: \"Murmur\" is not a finding at this position.");
        assertThatThrownBy(() -> heard(Finding.NORMAL, Finding.WHEEZE).requireConsistent(List.of(lung)))
                .hasMessageContaining("cannot go with another");
    }

    @Test
    void aSignatureNeedsAFindingForExactlyTheRecordingsThatAreThere() {
        assertThatThrownBy(() -> heard().requireComplete(List.of(lung))).hasMessageContaining("choose a finding");
        assertThatThrownBy(() -> heard(Finding.WHEEZE).requireComplete(List.of(lung, heart)))
                .hasMessageContaining("added, moved or voided");
        assertThatThrownBy(() -> Assessment.EMPTY.requireComplete(List.of()))
                .hasMessageContaining("without a recording");
    }

    @Test
    void aDiagnosisIsConfirmedOnlyIfThePhysicianSaysSo() {
        Set<Diagnosis> asthma = Set.of(Diagnosis.ASTHMA);
        Assessment stored = new Assessment.Converter().convertToEntityAttribute("""
                {"findings": {}, "diagnoses": ["asthma"], "otherDiagnosis": "Croup", "note": ""}""");

        assertThat(stored.allDiagnoses().text()).isEqualTo("Asthma, Croup (certainty not stated)");
        assertThatThrownBy(() -> Assessment.of(null, null, new Diagnoses(asthma, asthma, "", null), null, null))
                .hasMessage("A diagnosis cannot be both confirmed and suspected.");
    }

    @Test
    void theSecondOfTwoEditorsIsToldAndOverwritesNothing() {
        var review = new Review(exam);
        review.revise(heard(Finding.WHEEZE, Finding.CRACKLE), 0, Examples.STAMP);

        assertThatThrownBy(() -> review.revise(heard(Finding.NORMAL), 0, Examples.STAMP))
                .hasMessageStartingWith("Test Physician saved this review");
        assertThat(review.getAssessment()).isEqualTo(heard(Finding.WHEEZE, Finding.CRACKLE));
    }

    @Test
    void aDetailNeedsItsFindingAndExcludesItsAlternatives() {
        assertThatThrownBy(() -> crackles(FindingDetail.WHEEZE_EXPIRATORY).requireConsistent(List.of(lung)))
                .hasMessage("Left posterior: the detail wheeze-expiratory needs the finding \"Wheeze\".");
        assertThatThrownBy(() -> crackles(FindingDetail.CRACKLE_FINE, FindingDetail.CRACKLE_COARSE)
                        .requireConsistent(List.of(lung)))
                .hasMessage("Left posterior: \"Crackles\" can have only one character.");
    }

    @Test
    void findingsFollowTheirAudioToAnotherPositionOfTheSameOrgan() {
        Recording refiled = Examples.analysed(exam, ChestSite.POSTERIOR_RIGHT, Examples.lungs(0.9, 0))
                .getRecording();
        Assessment before = crackles(FindingDetail.CRACKLE_FINE);

        Assessment after = before.following(lung, refiled);

        assertThat(after.findings()).containsOnlyKeys(refiled.getId());
        assertThat(after.findingsText(refiled)).isEqualTo("Crackles (fine)");
        assertThat(before.following(lung, heart)).isEqualTo(Assessment.EMPTY);
    }

    private Assessment crackles(FindingDetail... details) {
        return Assessment.of(
                Map.of(lung.getId(), List.of(Finding.CRACKLE)),
                Map.of(lung.getId(), List.of(details)),
                Diagnoses.of(Set.of()),
                null,
                null);
    }

    private Assessment heard(Finding... findings) {
        return Assessment.of(Map.of(lung.getId(), List.of(findings)), null, null);
    }
}
