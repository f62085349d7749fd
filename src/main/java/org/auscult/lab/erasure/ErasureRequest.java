package org.auscult.lab.erasure;

import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.io.Serializable;
import java.time.LocalDate;
import org.auscult.base.Text;
import org.jspecify.annotations.Nullable;

/**
 * Names a patient by two facts, so that a slip in one erases nobody else.
 *
 * @param clinic its name; needed only if several of the caller's clinics have such a patient
 */
@SuppressWarnings("MultipleNullnessAnnotations") // It may be null until it is validated.
public record ErasureRequest(
        @NotEmpty(message = "The record number (mrn) is missing.")
        @Size(max = 64, message = "The record number (mrn) is longer than {max} characters.")
        @Nullable
        String mrn,

        @NotNull(message = "The birth date is missing.") @Nullable
        LocalDate birthDate,

        @Nullable String clinic)
        implements Serializable {
    public ErasureRequest {
        mrn = Text.identifier(mrn);
    }
}
