package org.auscult.base;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.stream.Stream;

/** Times as people read them, in the server's time zone. */
public final class Times {

    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM uuuu", Locale.ENGLISH);
    private static final DateTimeFormatter MINUTE = DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm", Locale.ENGLISH);
    private static final DateTimeFormatter SECOND = DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm:ss", Locale.ENGLISH);

    private Times() {}

    public static LocalDate dayOf(Instant time) {
        return LocalDate.ofInstant(time, ZoneId.systemDefault());
    }

    public static Instant startOf(LocalDate day) {
        return day.atStartOfDay(ZoneId.systemDefault()).toInstant();
    }

    /** For a day that was typed, which the database may be unable to hold. */
    public static void requireFourDigitYear(LocalDate day) {
        if (day.getYear() < 0 || day.getYear() > 9999) {
            throw RefusedException.invalid("The year must have four digits.");
        }
    }

    /** In the one unit that suits it, as in "3 hours". */
    public static String roughly(Duration time) {
        ChronoUnit unit = Stream.of(ChronoUnit.DAYS, ChronoUnit.HOURS, ChronoUnit.MINUTES)
                .filter(candidate -> time.dividedBy(candidate.getDuration()) >= 2)
                .findFirst()
                .orElse(ChronoUnit.SECONDS);
        return Math.round((double) time.toSeconds() / unit.getDuration().toSeconds()) + " "
                + unit.name().toLowerCase(Locale.ROOT);
    }

    public static String format(LocalDate day) {
        return DAY.format(day);
    }

    /** Without the time of day for the very start of a day, which is stored when only the day is known. */
    public static String formatAsKnown(Instant time) {
        return time.equals(startOf(dayOf(time))) ? format(dayOf(time)) : format(time);
    }

    public static String formatToSecond(Instant time) {
        return SECOND.format(time.atZone(ZoneId.systemDefault()));
    }

    public static String format(Instant time) {
        return MINUTE.format(time.atZone(ZoneId.systemDefault()));
    }
}
