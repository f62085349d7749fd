package org.auscult.api.exam;

import java.time.LocalDate;
import org.auscult.clinic.exam.Presentation;
import org.auscult.clinic.exam.VitalSigns;
import org.jspecify.annotations.Nullable;

/**
 * Replaces an exam's complaint, duration and vital signs.
 *
 * @param recordedOn the day of the exam; null keeps it
 * @param version the exam's version that this was made from
 */
public record PresentationInput(
        @Nullable String complaint,
        @Nullable String duration,
        @Nullable VitalSigns vitalSigns,
        @Nullable LocalDate recordedOn,
        int version) {

    public Presentation presentation() {
        return Presentation.of(complaint, duration, vitalSigns);
    }
}
