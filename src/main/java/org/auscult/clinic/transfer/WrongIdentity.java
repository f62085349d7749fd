package org.auscult.clinic.transfer;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.auscult.clinic.patient.Contact;
import org.auscult.clinic.patient.Folding;
import org.auscult.clinic.patient.PatientDetails;

/**
 * Takes the wrong patient's name and number out of a text that moves to the right one. Unlike the masking for specialists it takes
 * only what is spelt exactly so, since the text stays a clinical record.
 *
 * @param wrong also as they were before any correction
 */
record WrongIdentity(List<PatientDetails> wrong, PatientDetails right) {

    private static final String MASK = "[patient]";
    private static final Pattern WORD =
            Pattern.compile("(?<![\\p{L}\\p{M}])[\\p{L}&&\\P{Ll}][\\p{L}\\p{M}'’]+?(?=['’]s\\b|[^\\p{L}\\p{M}'’]|$)");

    /** A shorter number is more likely a vital sign. */
    private static final int SHORTEST_NUMBER = 4;

    String removeFrom(String typed) {
        String text = typed;
        for (PatientDetails patient : wrong) {
            if (patient.mrn().length() >= SHORTEST_NUMBER && !patient.mrn().equalsIgnoreCase(right.mrn())) {
                text = text.replaceAll(
                        "(?iu)(?<![\\p{L}\\p{N}])" + Pattern.quote(patient.mrn()) + "(?![\\p{L}\\p{N}])", MASK);
            }
            // Some scripts write the whole name without a space, and none around it.
            if (!patient.givenName().isEmpty() && !patient.name().equals(right.name())) {
                text = text.replace(patient.familyName() + patient.givenName(), MASK);
            }
        }
        Set<String> names = wrong.stream()
                .flatMap(patient -> Folding.words(patient.name()).stream())
                .filter(name -> !Folding.words(right.name()).contains(name))
                .collect(toSet());
        return WORD.matcher(text).replaceAll(word -> names.contains(Folding.fold(word.group())) ? MASK : "$0");
    }

    /** Siblings share a guardian and a phone, which then stay. */
    static String removeContacts(String typed, List<Contact> wrong, Contact right) {
        String text = typed;
        for (Contact contact : wrong) {
            text = without(
                    without(text, contact.phone(), right.phone(), "[number]"),
                    contact.guardian(),
                    right.guardian(),
                    "[guardian]");
        }
        return text;
    }

    private static String without(String text, String wrong, String right, String mask) {
        return wrong.isEmpty() || wrong.equals(right)
                ? text
                : text.replaceAll("(?<![\\p{L}\\p{N}])" + Pattern.quote(wrong) + "(?![\\p{L}\\p{N}])", mask);
    }
}
