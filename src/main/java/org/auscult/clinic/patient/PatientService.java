package org.auscult.clinic.patient;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.UUID;
import org.auscult.access.Roles;
import org.auscult.access.account.Caller;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.AuditTrail;
import org.auscult.access.audit.Audited;
import org.auscult.base.Paging;
import org.auscult.base.RefusedException;
import org.auscult.base.Slice;
import org.hibernate.exception.ConstraintViolationException;

@Stateless
@RolesAllowed(Roles.PHYSICIAN)
public class PatientService {

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private Caller caller;

    @Inject
    private AuditTrail trail;

    @Audited(Act.REGISTERED_PATIENT)
    public Patient register(PatientDetails details) {
        var patient = new Patient(details);
        entities.persist(patient);
        return withUniqueMrn(patient);
    }

    @Audited(Act.CORRECTED_PATIENT)
    public Patient correct(UUID id, PatientDetails details, int versionSeen) {
        Patient patient = lock(id);
        patient.correct(details, versionSeen);
        return withUniqueMrn(patient);
    }

    public Patient setConsent(UUID id, boolean given) {
        Patient patient = lock(id);
        if (given == patient.hasConsented()) {
            trail.record(Act.VIEWED_PATIENT, id, "");
        } else if (given) {
            patient.recordConsent(caller.account());
            trail.record(Act.RECORDED_CONSENT, id, "");
        } else {
            patient.withdrawConsent();
            trail.record(Act.WITHDREW_CONSENT, id, "");
        }
        return patient;
    }

    @Audited(Act.VIEWED_PATIENT)
    public Patient get(UUID id) {
        return RefusedException.unlessFound(entities.find(Patient.class, id), "patient");
    }

    /** Makes others who would change the patient wait until the current transaction ends. */
    public Patient lock(UUID id) {
        return RefusedException.unlessFound(
                entities.find(Patient.class, id, LockModeType.PESSIMISTIC_WRITE), "patient");
    }

    @Audited(Act.SEARCHED_PATIENTS)
    public Slice<Patient> search(PatientSearch search, Paging paging) {
        String from = "from Patient p where " + search.condition("p");
        return new Slice<>(
                paging.fetch(search.bind(entities.createQuery(
                        from + " order by lower(p.familyName), lower(p.givenName), p.id", Patient.class))),
                search.bind(entities.createQuery("select count(p) " + from, Long.class))
                        .getSingleResult());
    }

    /** Patients under another record number who may be the same person. */
    public List<Patient> likelyDuplicatesOf(PatientDetails details) {
        return entities
                .createQuery(
                        "from Patient where (birthDate = :born or foldedName = :name) and lower(mrn) <> lower(:mrn) order by mrn",
                        Patient.class)
                .setParameter("born", details.birthDate())
                .setParameter("name", Folding.name(details))
                .setParameter("mrn", details.mrn())
                .getResultList()
                .stream()
                .filter(other -> DuplicateCheck.isLikely(details, other.getDetails()))
                .toList();
    }

    /** Leaves the check to the database's index, which also holds when two requests arrive together. */
    private Patient withUniqueMrn(Patient patient) {
        try {
            entities.flush();
            return patient;
        } catch (ConstraintViolationException e) {
            throw RefusedException.conflict("Another patient has the record number "
                    + patient.getDetails().mrn() + ".");
        }
    }
}
