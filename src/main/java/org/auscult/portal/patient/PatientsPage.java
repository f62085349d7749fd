package org.auscult.portal.patient;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import org.auscult.base.Paging;
import org.auscult.base.Slice;
import org.auscult.clinic.patient.Patient;
import org.auscult.clinic.patient.PatientSearch;
import org.auscult.clinic.patient.PatientService;
import org.auscult.portal.PagedTable;
import org.auscult.portal.Pages;

@Named
@ViewScoped
public class PatientsPage implements Serializable {

    private static final long serialVersionUID = 1L;

    @Inject
    private PatientService patients;

    private final PagedTable<Patient> found = new PagedTable<>(this::fetch);
    private String search = "";

    public void filter() {
        Pages.showFirstPage("patients:found");
    }

    private Slice<Patient> fetch(Paging paging) {
        return patients.search(new PatientSearch(search), paging);
    }

    public PagedTable<Patient> getFound() {
        return found;
    }

    public String getSearch() {
        return search;
    }

    public void setSearch(String search) {
        this.search = search;
    }
}
