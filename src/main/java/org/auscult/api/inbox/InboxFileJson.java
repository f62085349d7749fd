package org.auscult.api.inbox;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.auscult.api.patient.PatientJson;
import org.auscult.clinic.inbox.Assignment;
import org.auscult.clinic.inbox.InboxEntry;
import org.auscult.clinic.inbox.InboxFile;
import org.auscult.clinic.patient.Patient;
import org.auscult.sound.ChestSite;
import org.jspecify.annotations.Nullable;

/**
 * A file that waits in the inbox.
 *
 * @param fault why it cannot become a recording; null if it can
 * @param recordedOn null if its path leaves the date in doubt
 * @param guessed which of {@code patientId}, {@code site} and {@code recordedOn} no person has set
 */
public record InboxFileJson(
        UUID id,
        String clinic,
        String path,
        double seconds,
        @Nullable String fault,
        @Nullable UUID patientId,
        @Nullable PatientJson patient,
        @Nullable ChestSite site,
        @Nullable LocalDate recordedOn,
        List<String> guessed,
        List<String> warnings,
        String addedBy,
        Instant addedAt) {

    static InboxFileJson of(InboxEntry entry) {
        InboxFile file = entry.file();
        Assignment assignment = file.getAssignment();
        Patient patient = file.getPatient();
        return new InboxFileJson(
                file.getId(),
                file.getClinic().getName(),
                file.getPath(),
                file.getSeconds(),
                file.getFault(),
                assignment.patientId(),
                patient == null ? null : PatientJson.of(patient),
                assignment.site(),
                assignment.recordedOn(),
                file.getGuesses(),
                entry.warnings(),
                file.getAddedBy().getFullName(),
                file.getAddedAt());
    }
}
