package org.auscult.portal.exam;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.UUID;
import org.auscult.base.Paging;
import org.auscult.base.RefusedException;
import org.auscult.clinic.analysis.Analyses;
import org.auscult.clinic.analysis.RecordingAnalysis;
import org.auscult.clinic.exam.Exam;
import org.auscult.clinic.exam.Exams;
import org.auscult.clinic.patient.Patient;
import org.auscult.clinic.patient.PatientSearch;
import org.auscult.clinic.patient.PatientService;
import org.auscult.clinic.recording.Recording;
import org.auscult.clinic.transfer.Transfers;
import org.auscult.portal.Pages;
import org.auscult.portal.ViewAction;
import org.jspecify.annotations.Nullable;

/** Moves an exam to the right patient or, given the parameter {@code take}, one of its recordings. */
@Named
@ViewScoped
public class TransferPage implements Serializable {

    private static final long serialVersionUID = 1L;

    private static final Paging BEST_MATCHES = new Paging(0, 10);

    @Inject
    private Exams exams;

    @Inject
    private Analyses analyses;

    @Inject
    private PatientService patients;

    @Inject
    private Transfers transfers;

    private Exam exam;
    private @Nullable Recording recording;
    private String search = "";
    private List<Patient> found = List.of();
    private @Nullable Patient chosen;
    private String reason = "";

    @ViewAction
    public void open() {
        exam = exams.get(Pages.id());
        recording = Pages.parameter("take").map(this::recordingNamed).orElse(null);
    }

    private Recording recordingNamed(String id) {
        return analyses.ofExam(exam.getId()).stream()
                .map(RecordingAnalysis::getRecording)
                .filter(take -> take.getId().toString().equals(id))
                .findFirst()
                .orElseThrow(() -> RefusedException.notFound("recording"));
    }

    public void find() {
        found = search.isBlank()
                ? List.of()
                : patients.search(new PatientSearch(search), BEST_MATCHES).items().stream()
                        .filter(patient -> !patient.equals(exam.getPatient()))
                        .toList();
    }

    /** Goes on where the work is: in the moved exam, or in the exam that a recording has left. */
    public void transfer() {
        UUID patientId = chosen == null ? null : chosen.getId();
        Pages.attempt(() -> {
            Exam next = exam;
            if (recording == null) {
                next = transfers.transferExam(exam.getId(), patientId, reason);
            } else {
                transfers.transferRecording(recording.getId(), patientId, reason);
            }
            Pages.redirect("/physician/exam?id=" + next.getId());
        });
    }

    public void choose(Patient patient) {
        chosen = patient;
    }

    public void chooseAgain() {
        chosen = null;
    }

    public Exam getExam() {
        return exam;
    }

    public @Nullable Recording getRecording() {
        return recording;
    }

    public List<Patient> getFound() {
        return found;
    }

    public @Nullable Patient getChosen() {
        return chosen;
    }

    public String getSearch() {
        return search;
    }

    public void setSearch(String search) {
        this.search = search;
    }

    public String getReason() {
        return reason;
    }

    public void setReason(String reason) {
        this.reason = reason;
    }
}
