package org.auscult.clinic.patient;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonElement;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PastOrPresent;
import jakarta.validation.constraints.Size;
import java.io.Serializable;
import java.time.LocalDate;
import java.time.Period;
import java.util.List;
import org.auscult.base.Inputs;
import org.auscult.base.JsonCodec;
import org.auscult.base.JsonConverter;
import org.auscult.base.Text;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/**
 * Who a patient is.
 *
 * @param mrn the clinic's medical record number
 */
public record PatientDetails(String mrn, String familyName, String givenName, LocalDate birthDate, Sex sex)
        implements Serializable {

    /** Apart from the details, whose copy in a signed report must be read whatever the rules are by then. */
    @SuppressWarnings("MultipleNullnessAnnotations") // It may be null until it is validated.
    private record Input(
            @NotEmpty(message = "The record number (mrn) is missing.")
            @Size(max = 64, message = "The record number (mrn) is longer than {max} characters.")
            String mrn,

            @NotEmpty(message = "The family name is missing.")
            @Size(max = 200, message = "The family name is longer than {max} characters.")
            String familyName,

            @Size(max = 200, message = "The given name is longer than {max} characters.")
            String givenName,

            @NotNull(message = "The birth date is missing.")
            @PastOrPresent(message = "The birth date is in the future.")
            @Nullable
            LocalDate birthDate) {
        @AssertTrue(message = "The birth date is before 1890.")
        @SuppressWarnings("UnusedMethod") // The validator calls it.
        boolean isBirthDatePlausible() {
            return birthDate == null || birthDate.getYear() >= 1890;
        }
    }

    /** Tidies and checks what was typed or sent. Some people have one name only, so the given name is optional. */
    public static PatientDetails of(
            @Nullable String mrn,
            @Nullable String familyName,
            @Nullable String givenName,
            @Nullable LocalDate birthDate,
            @Nullable Sex sex) {
        Input input = Inputs.requireValid(
                new Input(Text.identifier(mrn), Text.tidy(familyName), Text.tidy(givenName), birthDate));
        return new PatientDetails(
                input.mrn,
                input.familyName,
                input.givenName,
                requireNonNull(input.birthDate),
                requireNonNullElse(sex, Sex.UNKNOWN));
    }

    public String name() {
        return givenName.isEmpty() ? familyName : familyName + ", " + givenName;
    }

    /** In months below two years, as paediatricians give it. A voided or an old exam can be dated before the birth. */
    public String ageOn(LocalDate day) {
        if (day.isBefore(birthDate)) {
            return "unknown";
        }
        Period age = Period.between(birthDate, day);
        if (age.getYears() >= 2) {
            return age.getYears() + " years";
        }
        return age.toTotalMonths() == 1 ? "1 month" : age.toTotalMonths() + " months";
    }

    @Immutable
    public static class ListConverter extends JsonConverter<List<PatientDetails>> {
        @Override
        protected List<PatientDetails> read(JsonElement json) {
            return List.of(JsonCodec.GSON.fromJson(json, PatientDetails[].class));
        }
    }
}
