package org.auscult.clinic.recording;

import java.io.Serializable;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.auscult.base.Times;
import org.auscult.clinic.patient.Sex;
import org.jspecify.annotations.Nullable;

/**
 * What may be told of a person without telling who it is.
 *
 * @param age in years when the sound was recorded; null if it is not known
 */
public record AgeAndSex(@Nullable Double age, Sex sex) implements Serializable {
    /** So few are older that their age could name them. */
    private static final int OLDEST = 90;

    /** In whole years, or tenths below two, so that the age does not give the birth date away. */
    public static AgeAndSex of(LocalDate birthDate, Sex sex, Instant recorded) {
        if (Times.dayOf(recorded).isBefore(birthDate)) {
            return new AgeAndSex(null, sex);
        }
        long months = ChronoUnit.MONTHS.between(birthDate, Times.dayOf(recorded));
        long years = Math.min(OLDEST, months / 12);
        return new AgeAndSex(years < 2 ? Math.floor(months / 1.2) / 10 : years, sex);
    }
}
