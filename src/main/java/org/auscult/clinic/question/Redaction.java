package org.auscult.clinic.question;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.auscult.clinic.patient.Contact;
import org.auscult.clinic.patient.Patient;
import org.auscult.clinic.patient.PatientDetails;
import org.auscult.clinic.recording.Recording;

/** Takes a patient's names, record number, birth date and guardian, and any phone number or e-mail address, out of what was typed, before a specialist reads it. */
public final class Redaction {

    static final String PATIENT = "[patient]";
    private static final String GUARDIAN = "[guardian]";
    private static final String BIRTH_DATE = "[birth date]";
    private static final String NUMBER = "[number]";
    private static final String E_MAIL = "[e-mail]";
    static final String ANY_MASK = Stream.of(PATIENT, GUARDIAN, BIRTH_DATE, NUMBER, E_MAIL)
            .map(Pattern::quote)
            .collect(Collectors.joining("|"));

    private static final Pattern E_MAIL_ADDRESS =
            Pattern.compile("[\\p{L}\\p{N}._%+-]{1,64}@[\\p{L}\\p{N}-]{1,63}(?:\\.\\p{L}[\\p{L}\\p{N}-]{1,62}){1,8}");
    private static final Pattern OTHER_DIGIT = Pattern.compile("[\\p{Nd}&&[^0-9]&&[\\x00-\\uFFFF]]");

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
        if (recording.isResearch()) {
            return text;
        }
        Patient patient = recording.getExam().getPatient();
        return withoutContacts(of(text, patient.allDetails()), patient.allContacts());
    }

    public static String of(String text, List<PatientDetails> identities) {
        String masked = E_MAIL_ADDRESS.matcher(text).replaceAll(E_MAIL);
        for (PatientDetails patient : identities) {
            var born = new BirthDates(patient.birthDate());
            masked = mask(masked, born.pattern(), born::hasTheMonth, BIRTH_DATE);
            masked = mask(masked, Pattern.compile(number(withPlainDigits(patient.mrn()))), any -> true, PATIENT);
        }
        var names = new Names(
                identities.stream()
                        .map(patient -> new Names.Name(patient.familyName(), patient.givenName()))
                        .toList(),
                PATIENT);
        return names.maskIn(mask(masked, PhoneNumbers.PATTERN, PhoneNumbers::isOne, NUMBER));
    }

    /** The patient's own number is masked however short it is. */
    static String withoutContacts(String text, List<Contact> contacts) {
        String masked = text;
        for (Contact contact : contacts) {
            String digits = withPlainDigits(contact.phone()).replaceAll("\\D", "");
            if (!digits.isEmpty()) {
                masked = mask(
                        masked,
                        Pattern.compile("(?<!\\d)\\+?" + digits.replaceAll("\\B", GAP) + "(?!\\d)"),
                        any -> true,
                        NUMBER);
            }
        }
        return new Names(
                        contacts.stream()
                                .map(contact -> new Names.Name(contact.guardian(), ""))
                                .toList(),
                        GUARDIAN)
                .maskIn(masked);
    }

    /** The pattern reads the digits of any script as 0 to 9. */
    private static String mask(String text, Pattern pattern, Predicate<MatchResult> confirmed, String mask) {
        var masked = new StringBuilder(text);
        pattern.matcher(withPlainDigits(text))
                .results()
                .filter(confirmed)
                .toList()
                .reversed()
                .forEach(found -> masked.replace(found.start(), found.end(), mask));
        return masked.toString();
    }

    private static String withPlainDigits(String text) {
        return OTHER_DIGIT.matcher(text).replaceAll(digit -> String.valueOf(Integer.parseInt(digit.group())));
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
}
