package org.auscult.api.patient;

import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.auscult.clinic.patient.Patient;
import org.auscult.clinic.patient.PatientDetails;
import org.auscult.clinic.patient.Sex;

/**
 * A stored patient.
 *
 * @param likelyDuplicates ids of patients who may be the same person; left empty in lists
 */
public record PatientJson(
        UUID id,
        int version,
        String clinic,
        String mrn,
        String familyName,
        String givenName,
        LocalDate birthDate,
        Sex sex,
        String phone,
        String guardian,
        boolean trainingConsent,
        List<UUID> likelyDuplicates) {

    public static PatientJson of(Patient patient) {
        return of(patient, List.of());
    }

    public static PatientJson of(Patient patient, List<Patient> likelyDuplicates) {
        PatientDetails details = patient.getDetails();
        return new PatientJson(
                patient.getId(),
                patient.getVersion(),
                patient.getClinic().getName(),
                details.mrn(),
                details.familyName(),
                details.givenName(),
                details.birthDate(),
                details.sex(),
                patient.getContact().phone(),
                patient.getContact().guardian(),
                patient.hasConsented(),
                likelyDuplicates.stream().map(Patient::getId).toList());
    }
}
