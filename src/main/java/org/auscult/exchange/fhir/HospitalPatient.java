package org.auscult.exchange.fhir;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.auscult.base.RefusedException;
import org.auscult.base.Slugs;
import org.auscult.base.Text;
import org.auscult.clinic.patient.Folding;
import org.auscult.clinic.patient.PatientDetails;
import org.auscult.clinic.patient.Sex;
import org.hl7.fhir.r4.model.HumanName;
import org.hl7.fhir.r4.model.HumanName.NameUse;
import org.hl7.fhir.r4.model.Patient;
import org.jspecify.annotations.Nullable;

/**
 * A patient as the record system has them.
 *
 * @param id on that server
 * @param askedMrn the number that was looked up, which differs from {@code mrn} after a merge
 * @param born a day as 1960-03-04, or only its month or its year; empty if it is not known
 */
public record HospitalPatient(
        String id,
        String askedMrn,
        String mrn,
        String familyName,
        String givenName,
        String born,
        Sex sex,
        boolean active)
        implements Serializable {

    static HospitalPatient of(Patient patient, String askedMrn, String mrn) {
        HumanName name = patient.getName().stream()
                .min(Comparator.comparingInt(HospitalPatient::rankOf))
                .orElseGet(HumanName::new);
        String given = Text.tidy(name.getGivenAsSingleString());
        return new HospitalPatient(
                patient.getIdElement().getIdPart(),
                askedMrn,
                Text.identifier(mrn),
                Text.tidy(StringUtils.firstNonBlank(name.getFamily(), given, name.getText())),
                name.hasFamily() ? given : "",
                StringUtils.left(Text.tidy(patient.getBirthDateElement().getValueAsString()), 10),
                patient.getGender() == null
                        ? Sex.UNKNOWN
                        : Slugs.find(Sex.class, patient.getGender().toCode()).orElse(Sex.UNKNOWN),
                !Boolean.FALSE.equals(patient.getActiveElement().getValue()));
    }

    /** The lowest is the name that the patient has today. */
    private static int rankOf(HumanName name) {
        if (name.getPeriod().hasEnd() || name.getUse() == NameUse.OLD || name.getUse() == NameUse.MAIDEN) {
            return 4;
        }
        return switch (name.getUse()) {
            case OFFICIAL -> 0;
            case USUAL -> 1;
            case null -> 2;
            default -> 3;
        };
    }

    /** Refuses unless exactly one fits. A birth date, if one is given, must not differ from theirs. */
    public static HospitalPatient only(List<HospitalPatient> found, @Nullable LocalDate birthDate) {
        List<HospitalPatient> fitting = found.stream()
                .filter(each -> birthDate == null || birthDate.toString().startsWith(each.born))
                .toList();
        if (fitting.size() == 1) {
            return fitting.getFirst();
        }
        throw RefusedException.conflict(
                fitting.isEmpty()
                        ? "The record system's patient with this record number has another birth date."
                        : "The record system has " + fitting.size()
                                + " patients with this record number. Give the birthDate too, or set the clinic's record number system.");
    }

    public String name() {
        return givenName.isEmpty() ? familyName : familyName + ", " + givenName;
    }

    public boolean isMerged() {
        return !Text.key(mrn).equals(Text.key(askedMrn));
    }

    /** Empty unless the very day is known. */
    public Optional<LocalDate> birthDate() {
        return born.length() == 10 ? Optional.of(LocalDate.parse(born)) : Optional.empty();
    }

    /** As far as the record system knows it, which is not at all if it has no birth date. */
    boolean isBornOn(LocalDate day) {
        return !born.isEmpty() && day.toString().startsWith(born);
    }

    /**
     * The details to store. What the record system lacks is kept from the registered ones.
     *
     * @param typedBirthDate completes a partial one
     */
    PatientDetails over(Optional<PatientDetails> registered, @Nullable LocalDate typedBirthDate) {
        if (!active) {
            throw RefusedException.conflict(
                    "This patient's record is inactive in the record system. Check the number there.");
        }
        LocalDate day = birthDate()
                .or(() -> Optional.ofNullable(typedBirthDate))
                .or(() -> registered.map(PatientDetails::birthDate))
                .filter(known -> born.isEmpty() || isBornOn(known))
                .orElseThrow(
                        () -> RefusedException.invalid("The record system has %s birth date. Give the whole date%s."
                                .formatted(
                                        born.isEmpty() ? "no" : "only " + born + " as the",
                                        born.isEmpty() ? "" : ", within " + born)));
        var details = PatientDetails.of(
                mrn,
                familyName,
                givenName,
                day,
                sex == Sex.UNKNOWN ? registered.map(PatientDetails::sex).orElse(sex) : sex);
        if (registered
                .filter(own -> !birthDate().equals(Optional.of(own.birthDate()))
                        && !Folding.name(own).equals(Folding.name(details)))
                .isPresent()) {
            // An update would give one person's exams to another.
            throw RefusedException.conflict(
                    "A patient with another name and birth date has this record number in Auscult. Correct that patient first.");
        }
        return details;
    }
}
