package org.auscult.portal.patient;

import static java.util.Objects.requireNonNullElse;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import org.auscult.base.Text;
import org.auscult.clinic.patient.Contact;
import org.auscult.clinic.patient.Patient;
import org.auscult.clinic.patient.PatientDetails;
import org.auscult.clinic.patient.PatientService;
import org.auscult.clinic.patient.Sex;
import org.auscult.portal.Pages;
import org.auscult.portal.ViewAction;
import org.auscult.portal.account.CurrentUser;
import org.jspecify.annotations.Nullable;

/** Registers a patient or, given an id, corrects one. */
@Named
@ViewScoped
public class PatientForm implements Serializable {

    private static final long serialVersionUID = 1L;

    @Inject
    private PatientService patients;

    @Inject
    private CurrentUser user;

    private @Nullable Patient patient;
    private List<Patient> lookalikes = List.of();

    private @Nullable String clinic;

    private String mrn = "";
    private String familyName = "";
    private String givenName = "";
    private @Nullable LocalDate birthDate;
    private Sex sex = Sex.UNKNOWN;
    private String phone = "";
    private String guardian = "";

    @ViewAction
    public void open() {
        mrn = Text.identifier(Pages.parameter("mrn").orElse(""));
        if (Pages.parameter("id").isPresent()) {
            patient = patients.get(Pages.id());
            PatientDetails details = patient.getDetails();
            mrn = details.mrn();
            familyName = details.familyName();
            givenName = details.givenName();
            birthDate = details.birthDate();
            sex = details.sex();
            phone = patient.getContact().phone();
            guardian = patient.getContact().guardian();
        }
    }

    /** Stops at a likely duplicate, and shows it. */
    public void save() {
        Pages.attempt(() -> {
            lookalikes = patient == null ? patients.likelyDuplicatesOf(details(), chosenClinic()) : List.of();
            if (lookalikes.isEmpty()) {
                store();
            }
        });
    }

    public void saveAnyway() {
        Pages.attempt(this::store);
    }

    private void store() {
        var contact = Contact.of(phone, guardian);
        Patient saved = patient == null
                ? patients.register(details(), contact, chosenClinic())
                : patients.correct(patient.getId(), details(), contact, patient.getVersion());
        Pages.redirect("/physician/patient?id=" + saved.getId());
    }

    /** A user of several must choose, and an empty name is refused. */
    private @Nullable String chosenClinic() {
        return user.isInSeveralClinics() ? requireNonNullElse(clinic, "") : null;
    }

    private PatientDetails details() {
        return PatientDetails.of(mrn, familyName, givenName, birthDate, sex);
    }

    public @Nullable Patient getPatient() {
        return patient;
    }

    public List<Patient> getLookalikes() {
        return lookalikes;
    }

    public @Nullable String getClinic() {
        return clinic;
    }

    public void setClinic(@Nullable String clinic) {
        this.clinic = clinic;
    }

    public String getMrn() {
        return mrn;
    }

    public void setMrn(String mrn) {
        this.mrn = mrn;
    }

    public String getFamilyName() {
        return familyName;
    }

    public void setFamilyName(String familyName) {
        this.familyName = familyName;
    }

    public String getGivenName() {
        return givenName;
    }

    public void setGivenName(String givenName) {
        this.givenName = givenName;
    }

    public @Nullable LocalDate getBirthDate() {
        return birthDate;
    }

    public void setBirthDate(@Nullable LocalDate birthDate) {
        this.birthDate = birthDate;
    }

    public Sex getSex() {
        return sex;
    }

    public void setSex(Sex sex) {
        this.sex = sex;
    }

    public String getPhone() {
        return phone;
    }

    public void setPhone(String phone) {
        this.phone = phone;
    }

    public String getGuardian() {
        return guardian;
    }

    public void setGuardian(String guardian) {
        this.guardian = guardian;
    }
}
