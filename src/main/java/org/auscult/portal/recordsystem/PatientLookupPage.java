package org.auscult.portal.recordsystem;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.auscult.access.account.Clinic;
import org.auscult.base.RefusedException;
import org.auscult.base.Text;
import org.auscult.base.Times;
import org.auscult.clinic.patient.Patient;
import org.auscult.clinic.patient.PatientDetails;
import org.auscult.clinic.patient.PatientService;
import org.auscult.exchange.fhir.HospitalPatient;
import org.auscult.exchange.fhir.PatientLookups;
import org.auscult.exchange.outbox.DeliveryException;
import org.auscult.portal.Pages;
import org.auscult.portal.ViewAction;
import org.auscult.portal.account.CurrentUser;
import org.jspecify.annotations.Nullable;

/**
 * Opens the patient whose record number is in the address, or shows the record system's for confirmation. Each lookup is a view of
 * its own, so a button never confirms another patient than the one beside it.
 */
@Named
@ViewScoped
public class PatientLookupPage implements Serializable {

    private static final long serialVersionUID = 1L;

    /** The lookalikes have other record numbers. */
    public record Match(HospitalPatient found, @Nullable Patient registered, List<Patient> lookalikes)
            implements Serializable {}

    @Inject
    private PatientLookups lookups;

    @Inject
    private PatientService patients;

    @Inject
    private CurrentUser user;

    private String mrn = "";
    private @Nullable Clinic clinic;
    private @Nullable Patient registered;
    private List<Match> matches = List.of();
    private @Nullable LocalDate birthDate;

    /** Two clinics can give one number to different patients, so a user of several must choose. */
    @ViewAction
    public void open() {
        mrn = Text.identifier(Pages.parameter("mrn").orElse(""));
        clinic = user.getClinics().stream()
                .filter(own -> Pages.parameter("clinic")
                        .map(own.getId().toString()::equals)
                        .orElse(!user.isInSeveralClinics()))
                .findFirst()
                .orElse(null);
        if (clinic == null) {
            Pages.showError("Choose one of your clinics.");
        } else if (!mrn.isEmpty()) {
            lookUp(clinic.getName());
        }
    }

    private void lookUp(String clinicName) {
        registered = patients.withNumber(mrn, clinicName).orElse(null);
        if (registered != null && Pages.parameter("fetch").isEmpty()) {
            Pages.redirect("/physician/patient?id=" + registered.getId());
            return;
        }
        try {
            matches = lookups.find(mrn, clinicName).stream()
                    .map(found -> matchOf(found, clinicName))
                    .toList();
        } catch (DeliveryException | RefusedException e) {
            Pages.showError(String.valueOf(e.getMessage()));
        }
    }

    private Match matchOf(HospitalPatient found, String clinicName) {
        Patient own = lookups.registeredAs(found, clinicName).orElse(null);
        return new Match(
                found,
                own,
                found.birthDate()
                        .filter(day -> own == null)
                        .map(day -> patients.likelyDuplicatesOf(
                                new PatientDetails(
                                        found.mrn(), found.familyName(), found.givenName(), day, found.sex()),
                                clinicName))
                        .orElse(List.of()));
    }

    public void confirm(Match match) {
        String clinicName = Objects.requireNonNull(clinic).getName();
        Pages.attempt(() -> Pages.redirect("/physician/patient?id="
                + lookups.adopt(match.found(), birthDate, clinicName).getId()));
    }

    public boolean isBirthDatePartial() {
        return matches.stream().anyMatch(match -> match.found().birthDate().isEmpty());
    }

    public String bornOf(HospitalPatient found) {
        return found.birthDate()
                .map(Times::format)
                .orElse(found.born().isEmpty() ? "Not known" : found.born() + " (day not known)");
    }

    public String getMrn() {
        return mrn;
    }

    public @Nullable Clinic getClinic() {
        return clinic;
    }

    public @Nullable Patient getRegistered() {
        return registered;
    }

    public List<Match> getMatches() {
        return matches;
    }

    public @Nullable LocalDate getBirthDate() {
        return birthDate;
    }

    public void setBirthDate(@Nullable LocalDate birthDate) {
        this.birthDate = birthDate;
    }
}
