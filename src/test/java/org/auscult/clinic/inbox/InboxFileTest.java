package org.auscult.clinic.inbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import org.auscult.base.Times;
import org.auscult.clinic.Examples;
import org.auscult.clinic.patient.Patient;
import org.auscult.clinic.recording.StoredAudio;
import org.auscult.sound.ChestSite;
import org.junit.jupiter.api.Test;

class InboxFileTest {

    private static final LocalDate TODAY = Times.dayOf(Examples.STAMP.at());

    private final Patient patient = Examples.exam("Tester").getPatient();
    private final InboxFile file = waiting("TEST-1/mitral.wav", "one");

    private InboxFile waiting(String path, String sound) {
        var added = new InboxFile(
                Examples.CLINIC,
                new DroppedFile(path, null, new StoredAudio(sound, 1), sound, 5, null),
                Examples.STAMP);
        guess(added);
        return added;
    }

    private void guess(InboxFile added) {
        added.guess(new PatientGuess(added.parsedPath(), List.of(patient), word -> false));
    }

    @Test
    void aChoiceReplacesAnyGuessAndOutlastsLaterGuesses() {
        assertThat(file.getGuesses()).containsExactly("patientId", "site", "recordedOn");

        file.setSite(ChestSite.AORTIC, null);
        file.setPatient(null, null);
        guess(file);

        assertThat(file.getAssignment()).isEqualTo(new Assignment(null, ChestSite.AORTIC, TODAY));
        assertThat(file.getGuesses()).containsExactly("recordedOn");
    }

    @Test
    void aChangeMayBeRepeatedButOverwritesNoUnseenChoice() {
        file.setSite(ChestSite.AORTIC, ChestSite.MITRAL);
        file.setSite(ChestSite.AORTIC, ChestSite.MITRAL);

        assertThatThrownBy(() -> file.setSite(ChestSite.TRACHEA, ChestSite.MITRAL))
                .hasMessageContaining("Someone else");
        assertThatThrownBy(() -> file.requireReady(new Assignment(patient.getId(), ChestSite.MITRAL, TODAY)))
                .hasMessageContaining("changed meanwhile");
        assertThatThrownBy(() -> file.setDate(TODAY.plusDays(1), TODAY, TODAY)).hasMessageContaining("future");
        assertThat(file.getAssignment()).isEqualTo(new Assignment(patient.getId(), ChestSite.AORTIC, TODAY));
    }

    @Test
    void warnsOfCopiesAndAnImpossibleDate() {
        InboxFile early = waiting("TEST-1/early.wav", "two");
        early.setDate(LocalDate.of(1950, 1, 1), null, TODAY);
        List<InboxFile> files = List.of(file, waiting("copy.wav", "one"), early, waiting("again.wav", "three"));
        var filed = new InboxEntry.FiledCopy("three", patient, Examples.STAMP.at());

        assertThat(InboxEntry.of(files, List.of(filed)))
                .map(entry -> String.join(" ", entry.warnings()))
                .containsExactly(
                        "",
                        "The identical audio is in the inbox already, as TEST-1/mitral.wav.",
                        "The date is before the patient's birth.",
                        "The identical audio is filed already, under Tester, Test (TEST-1) on 4 Mar 2026.");
    }

    @Test
    void aFileWhoseDateIsInDoubtIsNotReady() {
        InboxFile undated = waiting("TEST-1/mitral 01-02-2026.wav", "two");

        assertThatThrownBy(() -> undated.requireReady(undated.getAssignment()))
                .hasMessageContaining("Choose this file's date");
    }

    @Test
    void aRecordingIsNotNamedAfterAnotherPatient() {
        InboxFile named = waiting("morning/TEST-1 mitral.wav", "two");
        assertThat(named.nameAmong(List.of(patient))).isEqualTo("TEST-1 mitral.wav");

        named.setPatient(Examples.exam("Other").getPatient(), patient.getId());

        assertThat(named.nameAmong(List.of(patient))).isEqualTo("moved-recording.wav");
    }
}
