package org.auscult.clinic.exam;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import java.util.UUID;
import org.auscult.access.Roles;
import org.auscult.access.account.Caller;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.Audited;
import org.auscult.base.Paging;
import org.auscult.base.RefusedException;
import org.auscult.base.Slice;
import org.auscult.base.Times;
import org.auscult.clinic.patient.Patient;
import org.auscult.clinic.patient.PatientService;
import org.jspecify.annotations.Nullable;

@Stateless
@RolesAllowed(Roles.PHYSICIAN)
public class Exams {

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private PatientService patients;

    @Inject
    private Caller caller;

    @Audited(value = Act.OPENED_EXAM, ofResult = true)
    public Exam open(UUID patientId) {
        var exam = new Exam(patients.get(patientId), caller.account());
        entities.persist(exam);
        return exam;
    }

    /** The patient's open exam of today, or else a new one. Uploads that arrive together get the same exam. */
    public Exam current(UUID patientId) {
        return entities
                .createQuery(
                        "from Exam where patient = :patient and status = OPEN and openedAt >= :today order by openedAt desc",
                        Exam.class)
                .setParameter("patient", patients.lock(patientId))
                .setParameter("today", Times.startOf(Times.today()))
                .getResultList()
                .stream()
                .findFirst()
                .orElseGet(() -> open(patientId));
    }

    @Audited(Act.VIEWED_EXAM)
    public Exam get(UUID id) {
        return RefusedException.unlessFound(entities.find(Exam.class, id), "exam");
    }

    /** The newest first. */
    @Audited(Act.VIEWED_PATIENT)
    public Slice<Exam> of(UUID patientId, Paging paging) {
        Patient patient = patients.get(patientId);
        return new Slice<>(
                paging.fetch(
                        entities.createQuery("from Exam where patient = :patient order by openedAt desc", Exam.class)
                                .setParameter("patient", patient)),
                entities.createQuery("select count(*) from Exam where patient = :patient", Long.class)
                        .setParameter("patient", patient)
                        .getSingleResult());
    }

    /** Every change to an exam or its contents starts here, so that none can slip in while it is being signed. */
    public Exam lockForChange(UUID id) {
        Exam exam = lock(id);
        exam.requireEditable();
        return exam;
    }

    @Audited(Act.AMENDED_EXAM)
    public Exam amend(UUID id, @Nullable String reason) {
        Exam exam = lock(id);
        exam.amend(reason, caller.account());
        return exam;
    }

    @Audited(Act.VOIDED_EXAM)
    public Exam voidFor(UUID id, @Nullable String reason) {
        Exam exam = lock(id);
        exam.voidFor(reason, caller.account());
        return exam;
    }

    private Exam lock(UUID id) {
        Exam exam = get(id);
        entities.flush();
        entities.refresh(exam, LockModeType.PESSIMISTIC_WRITE);
        return exam;
    }
}
