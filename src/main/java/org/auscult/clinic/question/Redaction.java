package org.auscult.clinic.question;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.auscult.clinic.patient.PatientDetails;
import org.auscult.clinic.recording.Recording;

/** Takes a patient's names, record number and birth date out of what was typed, before a specialist reads it. */
public final class Redaction {

    static final String PATIENT = "[patient]";
    static final String BIRTH_DATE = "[birth date]";

    /** These scripts put no space around a name, so their letters do not continue a word. */
    static final String UNSPACED = "[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}\\p{IsThai}]";

    private static final String LETTER_OR_DIGIT = "[\\p{L}\\p{N}&&[^" + UNSPACED + "]]";
    private static final Pattern PART_OF_NUMBER = Pattern.compile("\\p{L}+|\\p{N}+");
    private static final String GAP = "[^\\p{L}\\p{N}]{0,3}";

    /** A shorter run of digits is more likely a rate or a number of days. */
    private static final int FEWEST_TELLING_DIGITS = 4;

    private Redaction() {}

    /** The details from before a correction are masked too. Masking a second time changes nothing. */
    public static String of(String text, Recording recording) {
        return recording.isResearch()
                ? text
                : of(text, recording.getExam().getPatient().allDetails());
    }

    static String of(String text, List<PatientDetails> identities) {
        String masked = text;
        for (PatientDetails patient : identities) {
            masked = masked.replaceAll(birthDate(patient.birthDate()), BIRTH_DATE)
                    .replaceAll(number(patient.mrn()), PATIENT);
        }
        return new Names(identities).maskIn(masked);
    }

    /** With any punctuation or none between its parts, or by its long run of digits alone. */
    private static String number(String mrn) {
        List<String> parts =
                PART_OF_NUMBER.matcher(mrn).results().map(MatchResult::group).toList();
        String plain = String.join("", parts);
        if (plain.matches("\\d+") && plain.length() < FEWEST_TELLING_DIGITS) {
            return "(?iu)(?<=(?:\\b(?:mrn|record|number|no|id|patient)|#)[.:]? ?)" + String.join(GAP, parts)
                    + "(?!\\p{N})";
        }
        List<String> forms = new ArrayList<>(List.of(Pattern.quote(mrn)));
        if (!plain.isEmpty()) {
            forms.add(parts.stream().map(Redaction::withSpaces).collect(Collectors.joining(GAP)));
        }
        parts.stream()
                .map(part -> StringUtils.stripStart(part, "0"))
                .filter(part -> part.matches("\\d+") && part.length() >= FEWEST_TELLING_DIGITS)
                .forEach(digits -> forms.add("0*" + digits));
        return "(?iu)(?<!" + LETTER_OR_DIGIT + ")(?:" + String.join("|", forms) + ")(?!" + LETTER_OR_DIGIT + ")";
    }

    /** Long numbers are written in groups. */
    private static String withSpaces(String part) {
        return part.matches("\\d{5,}") ? part.replaceAll("\\B", "[ -]?") : part;
    }

    /** Day, month and year in any usual order, in figures or with the month's English name. */
    private static String birthDate(LocalDate born) {
        String name = born.getMonth().name();
        String day = "0?" + born.getDayOfMonth() + "(?:st|nd|rd|th)?(?: of)?";
        String month = "(?:0?" + born.getMonthValue() + "|" + name.substring(0, 3) + "\\p{L}{0,6})";
        String year = String.format(Locale.ROOT, "(?:%d|'?%02d)", born.getYear(), born.getYear() % 100);
        String gap = "(?:[ .,/年月-]{1,3}|(?<=\\p{L})|(?=\\p{L}))";
        String apart = Stream.of(List.of(day, month, year), List.of(month, day, year), List.of(year, month, day))
                .map(order -> String.join(gap, order))
                .collect(Collectors.joining("|"));
        String joined = Stream.of("uuuuMMdd", "ddMMuuuu", "MMdduuuu", "ddMMuu", "uuMMdd")
                .map(pattern -> born.format(DateTimeFormatter.ofPattern(pattern, Locale.ROOT)))
                .collect(Collectors.joining("|"));
        return "(?iu)(?<!\\p{N})(?:" + apart + "|" + joined + ")(?!\\p{N})";
    }
}
