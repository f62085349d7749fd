package org.auscult.exchange.patientlist;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.auscult.access.Roles;
import org.auscult.base.RefusedException;
import org.auscult.clinic.patient.PatientService;
import org.auscult.exchange.patientlist.ListedPatient.Outcome;
import org.jspecify.annotations.Nullable;

/** Each patient is registered in a transaction of their own. An import that was cut off goes on when the file is sent again. */
@Stateless
@RolesAllowed({Roles.NURSE, Roles.PHYSICIAN})
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class PatientLists {

    @Inject
    private PatientService patients;

    public List<ListedPatient> preview(Path file, @Nullable String clinic) {
        return PatientList.read(file, patients.detailsIn(clinic));
    }

    public List<ListedPatient> register(Path file, @Nullable String clinic, boolean likelyDuplicatesToo) {
        return preview(file, clinic).stream()
                .map(listed -> listed.outcome() == Outcome.NEW
                                || (likelyDuplicatesToo && listed.outcome() == Outcome.LIKELY_DUPLICATE)
                        ? register(listed, clinic)
                        : listed)
                .toList();
    }

    private ListedPatient register(ListedPatient listed, @Nullable String clinic) {
        try {
            patients.register(Objects.requireNonNull(listed.details()), listed.contact(), clinic);
            return listed.with(Outcome.REGISTERED, listed.remark());
        } catch (RefusedException taken) {
            return listed.with(Outcome.REFUSED, taken.getMessage());
        }
    }
}
