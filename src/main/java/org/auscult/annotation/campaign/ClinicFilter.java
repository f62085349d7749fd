package org.auscult.annotation.campaign;

import jakarta.validation.constraints.AssertTrue;
import java.time.LocalDate;
import org.auscult.sound.ChestSite;
import org.auscult.sound.SoundKind;
import org.jspecify.annotations.Nullable;

/**
 * Chooses among the clinic's own recordings. What is left out does not narrow the choice.
 *
 * @param from the first day of filing
 * @param to the last day of filing
 */
public record ClinicFilter(
        @Nullable SoundKind kind,
        @Nullable ChestSite site,
        @Nullable String device,
        @Nullable LocalDate from,
        @Nullable LocalDate to) {

    @AssertTrue(message = "The first day of filing is after the last.")
    boolean hasDaysInOrder() {
        return from == null || to == null || !from.isAfter(to);
    }
}
