package org.auscult.clinic.question;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Tells a phone number of any country from dates and measurements. Nothing says in which country it would be dialled. */
final class PhoneNumbers {

    private static final String DATE =
            "(?:(?:19|20)\\d\\d[./-]\\d\\d?[./-]\\d\\d?|\\d\\d?[./-]\\d\\d?[./-](?:19|20)?\\d\\d|(?:19|20)\\d\\d[/-](?:19|20)\\d\\d)(?![./-]?\\d)";
    private static final String DOTTED = "\\+?\\d{1,4}(?:\\.\\d{2,4}){2,5}";
    private static final String GROUPED = "\\(?\\+?\\d{1,20}+(?:[\\h()/\\p{Pd}]{1,3}\\d{1,20}+(?![.:]\\d)){0,9}";

    /** It matches a date too, so that no part of one is taken for the start of a number. */
    static final Pattern PATTERN = Pattern.compile(
            "(?<!\\d|\\d[.,:])(?:(" + DATE + ")|" + DOTTED + "|" + GROUPED + "(?!\\d|\\h?(?:k?Hz|[mµ]g|m[ls]|IU)\\b))");

    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final int FEWEST_DIGITS = 7;
    private static final int HIGHEST_VITAL_SIGN = 250;

    private PhoneNumbers() {}

    /** A row of small numbers, such as "110 120 130", is more likely a pulse. */
    static boolean isOne(MatchResult match) {
        List<String> groups =
                DIGITS.matcher(match.group()).results().map(MatchResult::group).toList();
        return match.start(1) < 0
                && String.join("", groups).length() >= FEWEST_DIGITS
                && (match.group().contains("+")
                        || groups.stream()
                                .anyMatch(group -> group.matches("0\\d+|\\d{4,}")
                                        || Integer.parseInt(group) > HIGHEST_VITAL_SIGN));
    }
}
