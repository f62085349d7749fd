package org.auscult.portal.patient;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import org.auscult.base.Paging;
import org.auscult.base.Slice;
import org.auscult.clinic.exam.Exams;
import org.auscult.clinic.patient.Patient;
import org.auscult.clinic.patient.PatientService;
import org.auscult.clinic.worklist.Worklist;
import org.auscult.clinic.worklist.WorklistEntry;
import org.auscult.portal.PagedTable;
import org.auscult.portal.Pages;
import org.auscult.portal.ViewAction;

@Named
@ViewScoped
public class PatientPage implements Serializable {

    private static final long serialVersionUID = 1L;

    @Inject
    private PatientService patients;

    @Inject
    private Exams exams;

    @Inject
    private Worklist worklist;

    private final PagedTable<WorklistEntry> history = new PagedTable<>(this::fetch);
    private Patient patient;
    private List<Patient> lookalikes;

    @ViewAction
    public void open() {
        patient = patients.get(Pages.id());
        lookalikes = patients.likelyDuplicatesOf(patient);
    }

    public void openExam() {
        Pages.redirect("/physician/exam?id=" + exams.open(patient.getId()).getId());
    }

    public void setConsent(boolean given) {
        patient = patients.setConsent(patient.getId(), given);
    }

    Slice<WorklistEntry> fetch(Paging paging) {
        return worklist.entriesOf(exams.of(patient.getId(), paging));
    }

    public Patient getPatient() {
        return patient;
    }

    public List<Patient> getLookalikes() {
        return lookalikes;
    }

    public PagedTable<WorklistEntry> getHistory() {
        return history;
    }
}
