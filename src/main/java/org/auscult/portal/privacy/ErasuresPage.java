package org.auscult.portal.privacy;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.LocalDate;
import org.auscult.base.Paging;
import org.auscult.base.Slice;
import org.auscult.lab.erasure.Erasure;
import org.auscult.lab.erasure.ErasureRequest;
import org.auscult.lab.erasure.Erasures;
import org.auscult.lab.erasure.Traces;
import org.auscult.portal.PagedTable;
import org.auscult.portal.Pages;
import org.jspecify.annotations.Nullable;

@Named
@ViewScoped
public class ErasuresPage implements Serializable {
    private static final long serialVersionUID = 1L;

    /** The button erases whom it was shown for, whatever has been typed since. */
    public record Found(ErasureRequest request, Traces traces) implements Serializable {}

    @Inject
    private Erasures erasures;

    private final PagedTable<Erasure> past = new PagedTable<>(this::fetch);
    private String mrn = "";
    private @Nullable LocalDate birthDate;
    private @Nullable String clinic;
    private @Nullable Found found;

    private Slice<Erasure> fetch(Paging paging) {
        return erasures.past(paging);
    }

    public void lookUp() {
        found = null;
        var request = new ErasureRequest(mrn, birthDate, clinic);
        Pages.attempt(() -> found = new Found(request, erasures.preview(request)));
    }

    public void erase() {
        Found shown = found;
        if (shown != null && Pages.attempt(() -> erasures.erase(shown.request()))) {
            Pages.announce("The patient is erased.");
            Pages.redirect("/admin/audit-erasures");
        }
    }

    public @Nullable Found getFound() {
        return found;
    }

    public PagedTable<Erasure> getPast() {
        return past;
    }

    public String getMrn() {
        return mrn;
    }

    public void setMrn(String mrn) {
        this.mrn = mrn;
    }

    public @Nullable LocalDate getBirthDate() {
        return birthDate;
    }

    public void setBirthDate(@Nullable LocalDate birthDate) {
        this.birthDate = birthDate;
    }

    public @Nullable String getClinic() {
        return clinic;
    }

    public void setClinic(@Nullable String clinic) {
        this.clinic = clinic;
    }
}
