package org.auscult.clinic.patient;

import java.io.Serializable;
import java.time.LocalDate;
import java.time.Period;
import org.auscult.base.RefusedException;
import org.auscult.base.Text;
import org.auscult.base.Times;
import org.jspecify.annotations.Nullable;

/**
 * Who a patient is.
 *
 * @param mrn the clinic's medical record number
 */
public record PatientDetails(String mrn, String familyName, String givenName, LocalDate birthDate, Sex sex)
        implements Serializable {

    private static final LocalDate EARLIEST_BIRTH = LocalDate.of(1890, 1, 1);

    /** Tidies and checks what was typed or sent. Some people have one name only, so the given name is optional. */
    public static PatientDetails of(
            @Nullable String mrn,
            @Nullable String familyName,
            @Nullable String givenName,
            @Nullable LocalDate birthDate,
            @Nullable Sex sex) {
        return new PatientDetails(
                Text.required(mrn, "record number (mrn)", 64),
                Text.required(familyName, "family name", 200),
                Text.optional(givenName, "given name", 200),
                checked(birthDate),
                sex == null ? Sex.UNKNOWN : sex);
    }

    private static LocalDate checked(@Nullable LocalDate birthDate) {
        if (birthDate == null) {
            throw RefusedException.invalid("The birth date is missing.");
        }
        if (birthDate.isAfter(Times.today())) {
            throw RefusedException.invalid("The birth date is in the future.");
        }
        if (birthDate.isBefore(EARLIEST_BIRTH)) {
            throw RefusedException.invalid("The birth date is before " + EARLIEST_BIRTH.getYear() + ".");
        }
        return birthDate;
    }

    public String name() {
        return givenName.isEmpty() ? familyName : familyName + ", " + givenName;
    }

    /** In months below two years, as paediatricians give it. */
    public String ageOn(LocalDate day) {
        Period age = Period.between(birthDate, day);
        if (age.getYears() >= 2) {
            return age.getYears() + " years";
        }
        return age.toTotalMonths() == 1 ? "1 month" : age.toTotalMonths() + " months";
    }
}
