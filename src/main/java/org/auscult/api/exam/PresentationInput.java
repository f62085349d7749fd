package org.auscult.api.exam;

import java.time.LocalDate;
import java.util.Objects;
import java.util.Set;
import org.auscult.clinic.exam.DangerSign;
import org.auscult.clinic.exam.Presentation;
import org.auscult.clinic.exam.VitalSigns;
import org.jspecify.annotations.Nullable;

/**
 * Replaces an exam's complaint, duration and vital signs.
 *
 * @param dangerSigns null keeps those that are ticked
 * @param recordedOn the day of the exam; null keeps it
 * @param version the exam's version that this was made from
 */
public record PresentationInput(
        @Nullable String complaint,
        @Nullable String duration,
        @Nullable VitalSigns vitalSigns,
        @Nullable Set<DangerSign> dangerSigns,
        @Nullable LocalDate recordedOn,
        int version) {

    public Presentation replacing(Presentation stored) {
        return Presentation.of(complaint, duration, vitalSigns)
                .with(Objects.requireNonNullElse(dangerSigns, stored.dangerSigns()));
    }
}
