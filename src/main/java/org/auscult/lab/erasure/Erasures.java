package org.auscult.lab.erasure;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import org.auscult.access.Roles;
import org.auscult.access.account.AccountStore;
import org.auscult.access.account.Caller;
import org.auscult.access.account.Clinic;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.AuditTrail;
import org.auscult.base.Inputs;
import org.auscult.base.Paging;
import org.auscult.base.RefusedException;
import org.auscult.base.Slice;
import org.auscult.base.Times;
import org.auscult.clinic.patient.Patient;

@Stateless
@RolesAllowed(Roles.ADMIN)
public class Erasures {

    @Inject
    private ErasureRepository repository;

    @Inject
    private FrozenVersionRepository versions;

    @Inject
    private Eraser eraser;

    @Inject
    private ErasureCopies copies;

    @Inject
    private AccountStore accounts;

    @Inject
    private Caller caller;

    @Inject
    private AuditTrail trail;

    /** What an erasure would remove. */
    public Traces preview(ErasureRequest request) {
        Patient patient = find(request);
        trail.record(Act.LOOKED_UP_FOR_ERASURE, patient.getId(), "");
        return eraser.tracesOf(eraser.rowsOf(patient));
    }

    public Erasure erase(ErasureRequest request) {
        repository.lockForErasure();
        PatientRows rows = eraser.rowsOf(find(request));
        if (versions.areBeingTrainedOn(rows.recordings())) {
            throw RefusedException.conflict(
                    "A retraining is using this patient's recordings. Cancel it, or wait for its end.");
        }
        trail.record(Act.ERASED_PATIENT, rows.patient().getId(), "");
        Erasure erasure = eraser.erase(rows, caller.stamp());
        copies.update();
        return erasure;
    }

    /** The newest first. */
    public Slice<Erasure> past(Paging paging) {
        return repository.past(paging);
    }

    private Patient find(ErasureRequest request) {
        Inputs.requireValid(request);
        Times.requireFourDigitYear(requireNonNull(request.birthDate()));
        String clinic = request.clinic();
        List<Patient> found = repository.find(requireNonNull(request.mrn()), request.birthDate()).stream()
                .filter(patient -> clinic == null || patient.getClinic().isCalled(clinic))
                .toList();
        if (found.size() > 1) {
            throw RefusedException.conflict("Several of your clinics have such a patient. Name the clinic too.");
        }
        return found.stream().findFirst().orElseThrow(this::notFound);
    }

    /** In the same words whether or not another clinic has the patient. */
    private RefusedException notFound() {
        List<Clinic> own = caller.account().getClinics();
        String others = accounts.clinics().all().stream()
                .filter(clinic -> !own.contains(clinic))
                .map(Clinic::getName)
                .collect(joining(", "));
        return others.isEmpty()
                ? RefusedException.notFound("patient: the record number and the birth date must both match")
                : RefusedException.notFoundBecause(
                        "Your own clinics have nobody whose record number and birth date both match. The patient may be in a clinic"
                                + " that you have not joined: join it under Accounts, and look again. Not searched: "
                                + others + ".");
    }
}
