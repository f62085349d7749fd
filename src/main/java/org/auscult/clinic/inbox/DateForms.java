package org.auscult.clinic.inbox;

import static java.util.stream.Collectors.joining;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;
import org.auscult.clinic.patient.Folding;

/** Finds dates, each with any time of day that follows it, in the forms that people and devices write into file names. */
final class DateForms {

    /**
     * One date in a text.
     *
     * @param time the digits of its time of day; empty if it has none
     * @param readings each day that it can mean, such as two for 03-04-2026, and none for 30 February
     */
    record Found(int start, String date, String time, boolean fullYear, List<LocalDate> readings) {}

    /** The dates in the order of the text, and the text without them. */
    record Result(List<Found> dates, String rest) {}

    /** @param orders how the groups {@code a}, {@code b} and {@code c} can be read, such as "dmy" */
    private record Form(Pattern pattern, List<String> orders) {}

    private static final Map<String, Month> MONTHS = monthNames();

    private static final String YEAR = "(?:19|20)\\d\\d";
    private static final String NAME =
            MONTHS.keySet().stream().sorted().collect(joining("|", "(?<!\\p{L})(?:", ")(?!\\p{L})"));
    private static final String GAP = "(?:st|nd|rd|th)?(?: of| de)?[-_.,/ ]{0,2}";
    private static final String TIME =
            "(?:(?:[-_ T]{1,3}|(?<=\\d{8}))(?:at )?(?<time>(?:[01]\\d|2[0-3])(?:[-_.:h]?[0-5]\\d){1,2}))?";

    /** An earlier one takes its text away from the later ones. With dots, the month never comes first. */
    private static final List<Form> FORMS = List.of(
            form("(?<a>YEAR)(?<gap>[-_./ ])(?<b>\\d\\d)\\k<gap>(?<c>\\d\\d)", "ymd"),
            form("(?<a>YEAR)[-_.年](?<b>\\d\\d?)[-_.月](?<c>\\d\\d?)日?", "ymd"),
            form("(?<a>\\d\\d?)\\. ?(?<b>\\d\\d?)\\. ?(?<c>YEAR)", "dmy"),
            form("(?<a>\\d\\d?)(?<gap>[-_/ ])(?<b>\\d\\d?)\\k<gap>(?<c>YEAR)", "dmy", "mdy"),
            form("(?<a>\\d\\d?)GAP(?<b>NAME)GAP(?<c>YEAR)", "dmy"),
            form("(?<a>NAME)GAP(?<b>\\d\\d?)(?!\\d)GAP(?<c>YEAR)", "mdy"),
            form("(?<a>YEAR)GAP(?<b>NAME)GAP(?<c>\\d\\d?)", "ymd"),
            form("(?<a>YEAR)(?<b>[01]\\d)(?<c>[0-3]\\d)", "ymd"),
            form("(?<a>[0-3]\\d)(?<b>[0-3]\\d)(?<c>YEAR)", "dmy", "mdy"),
            form("(?<a>\\d\\d?)\\.(?<b>\\d\\d?)\\.(?<c>\\d\\d)", "dmy", "ymd"),
            form("(?<a>\\d\\d?)(?<gap>[-_])(?<b>\\d\\d?)\\k<gap>(?<c>\\d\\d)", "dmy", "mdy", "ymd"),
            form("(?<a>\\d\\d?)GAP(?<b>NAME)GAP(?<c>\\d\\d)", "dmy"),
            form("(?<a>\\d\\d)(?<b>\\d\\d)(?<c>\\d\\d)", "dmy", "mdy", "ymd"));

    private DateForms() {}

    private static Form form(String date, String... orders) {
        String fields = date.replace("YEAR", YEAR).replace("GAP", GAP).replace("NAME", NAME);
        return new Form(Pattern.compile("(?iu)(?<!\\d)(?<date>" + fields + ")" + TIME + "(?!\\d)"), List.of(orders));
    }

    /** As they are spelled and as they are folded, in full and short. */
    private static Map<String, Month> monthNames() {
        Map<String, Month> names = new HashMap<>(Map.of("sept", Month.SEPTEMBER));
        for (String language : List.of("en", "de", "es", "fr", "it", "nl", "pl", "pt", "ru", "tr")) {
            for (Month month : Month.values()) {
                for (TextStyle style : List.of(TextStyle.FULL, TextStyle.FULL_STANDALONE, TextStyle.SHORT)) {
                    String name =
                            month.getDisplayName(style, Locale.of(language)).replace(".", "");
                    names.putIfAbsent(name, month);
                    names.putIfAbsent(Folding.fold(name), month);
                }
            }
        }
        return Map.copyOf(names);
    }

    static Optional<Month> month(String name) {
        return Optional.ofNullable(MONTHS.get(Folding.fold(name)));
    }

    static Result in(String text, LocalDate today) {
        List<Found> dates = new ArrayList<>();
        String rest = text;
        for (Form form : FORMS) {
            rest = form.pattern.matcher(rest).replaceAll(match -> {
                Found found = read(match, form, today);
                if (!isDate(found, today)) {
                    return "$0";
                }
                dates.add(found);
                return " ".repeat(match.group().length());
            });
        }
        dates.sort(Comparator.comparingInt(Found::start));
        return new Result(dates, rest);
    }

    /** Digits with no gap between them are more often a record number, so they need a reading that is likely. */
    private static boolean isDate(Found found, LocalDate today) {
        if (found.date.matches("\\d+")) {
            return found.readings.stream()
                    .anyMatch(day -> !day.isAfter(today) && (found.fullYear || isRecent(day, today)));
        }
        return found.fullYear || !found.readings.isEmpty();
    }

    /** Of this year or the last. */
    static boolean isRecent(LocalDate day, LocalDate today) {
        return day.getYear() >= today.getYear() - 1;
    }

    private static Found read(MatchResult match, Form form, LocalDate today) {
        List<String> fields = Stream.of("a", "b", "c").map(match::group).toList();
        return new Found(
                match.start(),
                match.group("date"),
                Objects.toString(match.group("time"), "").replaceAll("\\D", ""),
                fields.stream().anyMatch(field -> field.matches(YEAR)),
                form.orders.stream()
                        .flatMap(order -> dayOf(fields, order, today).stream())
                        .distinct()
                        .toList());
    }

    private static Optional<LocalDate> dayOf(List<String> fields, String order, LocalDate today) {
        int year = Integer.parseInt(fields.get(order.indexOf('y')));
        if (year < 100) {
            year += year <= today.getYear() % 100 + 1 ? 2000 : 1900;
        }
        String month = fields.get(order.indexOf('m'));
        try {
            return Optional.of(LocalDate.of(
                    year,
                    month(month).orElseGet(() -> Month.of(NumberUtils.toInt(month))),
                    Integer.parseInt(fields.get(order.indexOf('d')))));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }
}
