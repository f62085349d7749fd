package org.auscult.api.patient;

import java.time.LocalDate;
import java.util.Objects;
import org.auscult.clinic.patient.Contact;
import org.auscult.clinic.patient.PatientDetails;
import org.auscult.clinic.patient.Sex;
import org.jspecify.annotations.Nullable;

/**
 * A new or corrected patient.
 *
 * @param phone like the guardian, null keeps what is stored and an empty text removes it
 * @param clinic for a new patient, the name of one of the caller's clinics; by default, the oldest of them
 * @param version for a correction, the version that it was made from
 */
public record PatientInput(
        @Nullable String mrn,
        @Nullable String familyName,
        @Nullable String givenName,
        @Nullable LocalDate birthDate,
        @Nullable Sex sex,
        @Nullable String phone,
        @Nullable String guardian,
        @Nullable String clinic,
        int version) {

    public PatientDetails details() {
        return PatientDetails.of(mrn, familyName, givenName, birthDate, sex);
    }

    public Contact contactOr(Contact stored) {
        return Contact.of(
                Objects.requireNonNullElse(phone, stored.phone()),
                Objects.requireNonNullElse(guardian, stored.guardian()));
    }
}
