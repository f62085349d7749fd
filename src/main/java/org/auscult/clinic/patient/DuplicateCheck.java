package org.auscult.clinic.patient;

import java.time.LocalDate;
import java.time.temporal.ChronoField;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Whether two sets of details are likely to be one person, entered twice. */
public final class DuplicateCheck {

    private static final LevenshteinDistance TYPING_ERRORS = new LevenshteinDistance(2);

    private DuplicateCheck() {}

    public static boolean isLikely(PatientDetails a, PatientDetails b) {
        if (Folding.number(a).equals(Folding.number(b))) {
            return true;
        }
        if (a.birthDate().equals(b.birthDate())) {
            return TYPING_ERRORS.apply(Folding.name(a), Folding.name(b)) >= 0 || includes(a, b) || includes(b, a);
        }
        return Folding.name(a).equals(Folding.name(b))
                && (isDayMonthSwap(a.birthDate(), b.birthDate()) || differInOnePart(a.birthDate(), b.birthDate()));
    }

    /** As when a middle name or a second family name was left out. */
    private static boolean includes(PatientDetails longer, PatientDetails shorter) {
        return Folding.words(longer.name()).containsAll(Folding.words(shorter.name()));
    }

    private static boolean isDayMonthSwap(LocalDate a, LocalDate b) {
        return a.getYear() == b.getYear()
                && a.getMonthValue() == b.getDayOfMonth()
                && a.getDayOfMonth() == b.getMonthValue();
    }

    private static boolean differInOnePart(LocalDate a, LocalDate b) {
        return Stream.of(ChronoField.YEAR, ChronoField.MONTH_OF_YEAR, ChronoField.DAY_OF_MONTH)
                        .filter(part -> a.get(part) != b.get(part))
                        .count()
                == 1;
    }
}
