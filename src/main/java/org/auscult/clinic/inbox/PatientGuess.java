package org.auscult.clinic.inbox;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.auscult.clinic.patient.Folding;
import org.auscult.clinic.patient.Patient;
import org.auscult.clinic.patient.PatientDetails;

/**
 * Whose file a path suggests. A patient who is not registered yet matches nobody, so whatever in the path may be another person's
 * name, number or birth date speaks against a guess.
 *
 * @param candidates all patients of the clinic whose name or number the path may hold
 * @param isRegisteredName whether a folded word is in the name of any patient of the clinic
 */
record PatientGuess(InboxPath path, List<Patient> candidates, Predicate<String> isRegisteredName) {

    /** The one patient who is mentioned, and against whom nothing speaks. */
    Optional<Patient> patient() {
        List<Patient> left = candidates.stream().filter(this::fits).toList();
        return left.size() == 1 ? Optional.of(left.getFirst()) : Optional.empty();
    }

    private boolean fits(Patient patient) {
        PatientDetails details = patient.getDetails();
        boolean named = path.hasNameOf(details);
        boolean numbered = path.hasNumberOf(details);
        if (!(named || numbered) || path.dates().ruleOut(details) || hasRivalOf(details)) {
            return false;
        }
        if (named && numbered) {
            return true;
        }
        return !path.hasOtherNumberThan(details)
                && !(named && path.dates().suggestNamesakeOf(details))
                && !mayNameAnother(patient, named);
    }

    /** A namesake is no rival, nor is a patient whose number is a part of this one's. */
    private boolean hasRivalOf(PatientDetails patient) {
        return candidates.stream()
                .map(Patient::getDetails)
                .anyMatch(other -> (path.hasNameOf(other)
                                && !Folding.name(other).equals(Folding.name(patient)))
                        || (path.hasNumberOf(other) && !other.equals(patient) && !isPartOfNumber(other, patient)));
    }

    private boolean isPartOfNumber(PatientDetails shorter, PatientDetails longer) {
        return path.hasNumberOf(longer)
                && Folding.number(longer).length() > Folding.number(shorter).length()
                && Folding.number(longer).contains(Folding.number(shorter));
    }

    /**
     * One word that is not known may pass, if no patient is called so and it stands apart from the patient's own. Beside a mere
     * number it must not be in a folder's name, which may be a new patient's family name.
     */
    private boolean mayNameAnother(Patient patient, boolean named) {
        List<String> clinic = Folding.words(patient.getClinic().getName());
        List<String> rest = path.partsWithout(patient.getDetails());
        List<String> unknown = InboxPath.wordsOf(rest).stream()
                .filter(word -> PathWords.mayBeName(word) && !clinic.contains(word))
                .toList();
        if (unknown.size() != 1) {
            return !unknown.isEmpty();
        }
        String word = unknown.getFirst();
        boolean longNumber = Folding.number(patient.getDetails()).length() > 4;
        boolean apart = rest.stream()
                .filter(path.foldedParts()::contains)
                .filter(part -> named || part.endsWith(" zip") || (longNumber && part.equals(rest.getFirst())))
                .filter(part -> part.endsWith(" zip") || !part.matches(".*" + word + " \\d\\d.*"))
                .anyMatch(part -> InboxPath.wordsOf(List.of(part)).contains(word));
        return !apart || isRegisteredName.test(word) || isRegisteredName.test(InboxPath.withoutUmlautSpelling(word));
    }
}
