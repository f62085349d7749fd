package org.auscult.clinic.patient;

import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.auscult.access.account.Account;
import org.auscult.access.account.Clinic;
import org.auscult.access.account.Stamp;
import org.auscult.base.RefusedException;
import org.auscult.base.StoredEntity;
import org.jspecify.annotations.Nullable;

@Entity
@SuppressWarnings("UnusedVariable") // Some columns are read only by queries.
public class Patient extends StoredEntity {

    private static final long serialVersionUID = 1L;

    /** Counts changes to the details, so that an edit made on an old copy is noticed. */
    private int version;

    @ManyToOne(optional = false)
    private Clinic clinic;

    private String mrn;
    private String familyName;
    private String givenName;
    private LocalDate birthDate;

    @Enumerated(EnumType.STRING)
    private Sex sex;

    private String foldedName;
    private String foldedMrn;

    @Convert(converter = PatientDetails.ListConverter.class)
    private List<PatientDetails> formerDetails = List.of();

    private String phone = "";
    private String guardian = "";

    @Convert(converter = Contact.ListConverter.class)
    private List<Contact> formerContacts = List.of();

    @ManyToOne
    private @Nullable Account consentRecordedBy;

    private @Nullable Instant consentRecordedAt;

    protected Patient() {}

    public Patient(Clinic clinic, PatientDetails details) {
        this.clinic = clinic;
        describe(details);
    }

    void correct(PatientDetails details, int versionSeen) {
        if (versionSeen != version) {
            throw RefusedException.conflict(
                    "Someone else changed this patient meanwhile. Load their version, and make your change again.");
        }
        formerDetails = allDetails();
        describe(details);
        version++;
    }

    private void describe(PatientDetails details) {
        mrn = details.mrn();
        familyName = details.familyName();
        givenName = details.givenName();
        birthDate = details.birthDate();
        sex = details.sex();
        foldedName = Folding.name(details);
        foldedMrn = Folding.fold(mrn);
    }

    /** A part of a registration or a correction. */
    void reachAt(Contact contact) {
        formerContacts = allContacts();
        phone = contact.phone();
        guardian = contact.guardian();
    }

    void recordConsent(Stamp stamp) {
        consentRecordedBy = stamp.by();
        consentRecordedAt = stamp.at();
    }

    void withdrawConsent() {
        consentRecordedBy = null;
        consentRecordedAt = null;
    }

    /** Whether the patient agreed that their recordings may train models. */
    public boolean hasConsented() {
        return consentRecordedAt != null;
    }

    public Clinic getClinic() {
        return clinic;
    }

    public PatientDetails getDetails() {
        return new PatientDetails(mrn, familyName, givenName, birthDate, sex);
    }

    /** The current details and those before each correction, any of which may have been typed into a text. */
    public List<PatientDetails> allDetails() {
        return Stream.concat(formerDetails.stream(), Stream.of(getDetails()))
                .distinct()
                .toList();
    }

    public Contact getContact() {
        return new Contact(phone, guardian);
    }

    /** As {@link #allDetails}, without the empty one. */
    public List<Contact> allContacts() {
        return Stream.concat(formerContacts.stream(), Stream.of(getContact()))
                .filter(contact -> !contact.equals(Contact.NONE))
                .distinct()
                .toList();
    }

    public int getVersion() {
        return version;
    }

    public @Nullable Account getConsentRecordedBy() {
        return consentRecordedBy;
    }

    public @Nullable Instant getConsentRecordedAt() {
        return consentRecordedAt;
    }
}
