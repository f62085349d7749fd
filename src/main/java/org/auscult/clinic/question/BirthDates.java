package org.auscult.clinic.question;

import com.ibm.icu.text.DateFormatSymbols;
import com.ibm.icu.util.GregorianCalendar;
import com.ibm.icu.util.ULocale;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.auscult.clinic.patient.Folding;

/** One birth date: day, month and year in any usual order, in figures or with the month's name in any language. */
final class BirthDates {

    private final LocalDate born;

    BirthDates(LocalDate born) {
        this.born = born;
    }

    /** Any word can be the month here, so each match is to be confirmed by {@link #hasTheMonth}. */
    Pattern pattern() {
        String day = "0?" + born.getDayOfMonth() + "(?:st|nd|rd|th|er|[º°]|-?(?:го|ого|е|go))?";
        String month = "(?:0?" + born.getMonthValue() + "|(?<![\\p{L}\\p{M}])([\\p{L}\\p{M}]{1,20}))";
        String year = String.format(Locale.ROOT, "(?:%d|'?%02d)", born.getYear(), born.getYear() % 100);
        String gap = "(?: (?:of|del?|tháng|năm) |[\\h.,،/年月년월-]{1,3}|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L}))";
        String apart = Stream.of(List.of(day, month, year), List.of(month, day, year), List.of(year, month, day))
                .map(order -> String.join(gap, order))
                .collect(Collectors.joining("|"));
        String joined = Stream.of("uuuuMMdd", "ddMMuuuu", "MMdduuuu", "ddMMuu", "uuMMdd")
                .map(pattern -> born.format(DateTimeFormatter.ofPattern(pattern, Locale.ROOT)))
                .collect(Collectors.joining("|"));
        return Pattern.compile("(?iu)(?<!\\p{N})(?:" + apart + "|" + joined + ")(?!\\p{N})");
    }

    boolean hasTheMonth(MatchResult date) {
        return IntStream.rangeClosed(1, date.groupCount())
                .filter(group -> date.start(group) >= 0)
                .allMatch(group ->
                        MonthNames.ALL.get(born.getMonthValue() - 1).contains(Folding.fold(date.group(group))));
    }

    /** Read at the first need, since that takes a moment. */
    private static final class MonthNames {

        private static final List<String> ROMAN =
                List.of("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii");

        static final List<Set<String>> ALL = read();

        private static List<Set<String>> read() {
            List<Set<String>> months = ROMAN.stream()
                    .<Set<String>>map(numeral -> new HashSet<>(Set.of(numeral)))
                    .toList();
            Stream.concat(
                            Arrays.stream(ULocale.getAvailableLocales()).map(ULocale::getLanguage),
                            Stream.of("de_AT", "ar_SY", "ar_MA", "ar_DZ", "sr_Latn", "uz_Cyrl"))
                    .distinct()
                    .map(language -> new DateFormatSymbols(new GregorianCalendar(), new ULocale(language)))
                    .forEach(symbols -> addNames(symbols, months));
            return months;
        }

        /** Many languages decline the month within a date, and people do not always. */
        private static void addNames(DateFormatSymbols symbols, List<Set<String>> months) {
            for (int context : List.of(DateFormatSymbols.FORMAT, DateFormatSymbols.STANDALONE)) {
                for (int width : List.of(DateFormatSymbols.WIDE, DateFormatSymbols.ABBREVIATED)) {
                    String[] names = symbols.getMonths(context, width);
                    for (int month = 0; month < months.size(); month++) {
                        months.get(month).add(Folding.fold(names[month]));
                        months.get(month).add(Folding.fold(names[month].replace("ä", "ae")));
                    }
                }
            }
        }
    }
}
