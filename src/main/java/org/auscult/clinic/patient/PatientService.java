package org.auscult.clinic.patient;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.auscult.access.Roles;
import org.auscult.access.account.Caller;
import org.auscult.access.account.Clinic;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.AuditTrail;
import org.auscult.access.audit.Audited;
import org.auscult.base.Paging;
import org.auscult.base.RefusedException;
import org.auscult.base.Slice;
import org.auscult.base.Times;
import org.jspecify.annotations.Nullable;

@Stateless
@RolesAllowed({Roles.NURSE, Roles.PHYSICIAN})
public class PatientService {

    @Inject
    private PatientRepository repository;

    @Inject
    private Caller caller;

    @Inject
    private AuditTrail trail;

    @Inject
    private Event<PatientSaved> saved;

    /** In the caller's clinic of that name or, without one, in the oldest of them. */
    @Audited(Act.REGISTERED_PATIENT)
    public Patient register(PatientDetails details, Contact contact, @Nullable String clinic) {
        var patient = new Patient(caller.account().clinicCalled(clinic), details);
        patient.reachAt(contact);
        repository.persist(patient);
        saved.fire(new PatientSaved(patient));
        return patient;
    }

    @Audited(Act.CORRECTED_PATIENT)
    public Patient correct(UUID id, PatientDetails details, Contact contact, int versionSeen) {
        Patient patient = lock(id);
        if (details.birthDate().isAfter(patient.getDetails().birthDate())) {
            requireNoExamBefore(details.birthDate(), patient);
        }
        patient.correct(details, versionSeen);
        patient.reachAt(contact);
        saved.fire(new PatientSaved(repository.flush(patient)));
        return patient;
    }

    private void requireNoExamBefore(LocalDate birthDate, Patient patient) {
        repository
                .firstExamOf(patient)
                .map(Times::dayOf)
                .filter(birthDate::isAfter)
                .ifPresent(day -> {
                    throw RefusedException.invalid("The birth date is after the patient's exam of " + Times.format(day)
                            + ". If that exam is misdated or misfiled, correct it first.");
                });
    }

    public Patient setConsent(UUID id, boolean given) {
        Patient patient = lock(id);
        if (given == patient.hasConsented()) {
            trail.record(Act.VIEWED_PATIENT, id, "");
        } else if (given) {
            patient.recordConsent(caller.stamp());
            trail.record(Act.RECORDED_CONSENT, id, "");
        } else {
            patient.withdrawConsent();
            trail.record(Act.WITHDREW_CONSENT, id, "");
        }
        return patient;
    }

    @Audited(Act.VIEWED_PATIENT)
    public Patient get(UUID id) {
        return repository.get(id);
    }

    /** Makes others who would change the patient wait until the current transaction ends. */
    public Patient lock(UUID id) {
        return repository.lock(id);
    }

    /** For a registration that depends on whether the record number is taken. Others of that kind wait until the transaction ends. */
    public void lock(Clinic clinic) {
        repository.lockNumbersOf(clinic);
    }

    /** The clinic is named as in {@link #register}. */
    public Optional<Patient> withNumber(String mrn, @Nullable String clinic) {
        return repository.withNumber(caller.account().clinicCalled(clinic), mrn);
    }

    @Audited(Act.SEARCHED_PATIENTS)
    public List<PatientDetails> detailsIn(@Nullable String clinic) {
        return repository.detailsIn(caller.account().clinicCalled(clinic));
    }

    @Audited(Act.SEARCHED_PATIENTS)
    public Slice<Patient> search(PatientSearch search, Paging paging) {
        return repository.search(search, paging);
    }

    /** Patients of the same clinic, under another record number, who may be the same person. */
    public List<Patient> likelyDuplicatesOf(Patient patient) {
        return likelyDuplicatesIn(patient.getClinic(), patient.getDetails());
    }

    /** For a patient who is about to be registered, with the arguments of {@link #register}. */
    public List<Patient> likelyDuplicatesOf(PatientDetails details, @Nullable String clinic) {
        return likelyDuplicatesIn(caller.account().clinicCalled(clinic), details);
    }

    private List<Patient> likelyDuplicatesIn(Clinic clinic, PatientDetails details) {
        return repository.resembling(clinic, details).stream()
                .filter(other -> DuplicateCheck.isLikely(details, other.getDetails()))
                .toList();
    }
}
