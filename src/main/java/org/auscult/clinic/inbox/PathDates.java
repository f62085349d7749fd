package org.auscult.clinic.inbox;

import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.auscult.clinic.inbox.DateForms.Found;
import org.auscult.clinic.patient.Folding;
import org.auscult.clinic.patient.PatientDetails;
import org.jspecify.annotations.Nullable;

/** What the dates in a file's path tell of its day and its patient. */
final class PathDates {

    /** No digital stethoscope is older, and a device whose clock was never set writes such a date. */
    private static final LocalDate EARLIEST = LocalDate.of(2000, 1, 2);

    private static final List<LocalDate> UNSET_CLOCK =
            Stream.of(1970, 1980, 2000).map(year -> LocalDate.of(year, 1, 1)).toList();

    private static final Pattern YEAR_AND_MONTH = Pattern.compile("(?<!\\d)20\\d\\d[-_./](0[1-9]|1[0-2])(?!\\d)");

    private final DateForms.Result found;
    private final LocalDate today;

    /** @param today the day on which the file arrived */
    PathDates(String path, LocalDate today) {
        this.found = DateForms.in(path, today);
        this.today = today;
    }

    String undatedPath() {
        return found.rest();
    }

    /** Each date and time of day as it is written. One without gaps may be a record number instead. */
    Stream<String> digits() {
        return found.dates().stream().flatMap(date -> Stream.of(date.date(), date.time()));
    }

    /** Whether a word is one of the last ten years, or the next. */
    boolean isYear(String word) {
        return word.matches("\\d{4}")
                && Integer.parseInt(word) > today.getYear() - 10
                && Integer.parseInt(word) <= today.getYear() + 1;
    }

    /** Whether there is a date on which the patient cannot have been recorded. */
    boolean ruleOut(PatientDetails patient) {
        return hasOnlyReadings(patient, day -> day.isBefore(EARLIEST) || day.isBefore(patient.birthDate()));
    }

    /** Whether there is a date so old that it may be a namesake's birth date. */
    boolean suggestNamesakeOf(PatientDetails patient) {
        return hasOnlyReadings(patient, day -> !DateForms.isRecent(day, today));
    }

    private boolean hasOnlyReadings(PatientDetails patient, Predicate<LocalDate> such) {
        return notOf(patient)
                .anyMatch(date ->
                        !date.readings().isEmpty() && date.readings().stream().allMatch(such));
    }

    private Stream<Found> notOf(@Nullable PatientDetails patient) {
        return found.dates().stream()
                .filter(date -> date.readings().stream().noneMatch(UNSET_CLOCK::contains))
                .filter(date -> patient == null
                        || !(date.readings().contains(patient.birthDate())
                                || Folding.number(patient).contains(date.date().replaceAll("[-_./ ]", ""))));
    }

    /**
     * The last date in the path that is not a birth date, or else the file's date, or else today. Empty if that is in doubt.
     *
     * @param words those of the path that are no date, and not the patient's name or number
     */
    Optional<LocalDate> day(@Nullable PatientDetails patient, List<String> words, @Nullable LocalDate modifiedOn) {
        List<Found> dates = notOf(patient)
                .filter(date ->
                        date.readings().isEmpty() || !date.readings().stream().allMatch(EARLIEST::isAfter))
                .toList();
        if (dates.isEmpty()) {
            LocalDate own = modifiedOn != null && isPossible(modifiedOn) ? modifiedOn : today;
            return dayAndMonthIn(words).or(() -> Optional.of(own)).filter(day -> liesInPeriodsOf(words, day));
        }
        // An old date may be a misread short year or, beside another date, a birth date.
        Found last = dates.getLast();
        List<LocalDate> readings = last.readings().stream()
                .filter(this::isPossible)
                .filter(day -> DateForms.isRecent(day, today) || (last.fullYear() && dates.size() == 1))
                .toList();
        return readings.stream()
                .filter(day -> readings.size() == 1 || day.equals(modifiedOn))
                .findFirst();
    }

    private boolean isPossible(LocalDate day) {
        return !day.isBefore(EARLIEST) && !day.isAfter(today);
    }

    /** The latest such day. */
    private Optional<LocalDate> dayAndMonthIn(List<String> words) {
        for (int i = 0; i < words.size(); i++) {
            Month month = englishMonth(words.get(i)).orElse(null);
            for (String beside : words.subList(Math.max(0, i - 1), Math.min(words.size(), i + 2))) {
                int number = beside.matches("\\d\\d?") ? Integer.parseInt(beside) : 0;
                if (month != null && number > 0 && number <= month.maxLength()) {
                    LocalDate day = MonthDay.of(month, number).atYear(today.getYear());
                    return Optional.of(day.isAfter(today) ? day.minusYears(1) : day);
                }
            }
        }
        return Optional.empty();
    }

    /** As in a folder called "2025", "December" or "2025-12". */
    private boolean liesInPeriodsOf(List<String> words, LocalDate day) {
        return words.stream().filter(this::isYear).allMatch(year -> Integer.parseInt(year) == day.getYear())
                && words.stream().flatMap(word -> englishMonth(word).stream()).allMatch(day.getMonth()::equals)
                && YEAR_AND_MONTH
                        .matcher(found.rest())
                        .results()
                        .allMatch(period -> Integer.parseInt(period.group(1)) == day.getMonthValue());
    }

    /** Without a year beside them, other languages' names of months are too often words, such as "set" and "out". */
    static Optional<Month> englishMonth(String word) {
        return DateForms.month(word).filter(month -> month.name().startsWith(word.toUpperCase(Locale.ROOT)));
    }
}
