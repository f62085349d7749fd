package org.auscult.clinic.exam;

import static java.util.Objects.requireNonNullElse;

import jakarta.annotation.Resource;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.SessionContext;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.auscult.access.Roles;
import org.auscult.access.account.Caller;
import org.auscult.access.account.Stamp;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.AuditTrail;
import org.auscult.access.audit.Audited;
import org.auscult.base.Paging;
import org.auscult.base.RefusedException;
import org.auscult.base.Slice;
import org.auscult.base.Times;
import org.auscult.clinic.patient.Patient;
import org.auscult.clinic.patient.PatientService;
import org.auscult.sound.ChestSite;
import org.jspecify.annotations.Nullable;

@Stateless
@RolesAllowed({Roles.NURSE, Roles.PHYSICIAN})
public class Exams {

    @Inject
    private ExamRepository repository;

    @Inject
    private Clock clock;

    @Inject
    private PatientService patients;

    @Inject
    private Caller caller;

    @Inject
    private AuditTrail trail;

    @Inject
    private UrgentExams urgentExams;

    @Resource
    private SessionContext context;

    @Audited(value = Act.OPENED_EXAM, ofResult = true)
    public Exam open(UUID patientId) {
        return repository.persist(new Exam(patients.get(patientId), caller.stamp()));
    }

    /**
     * The patient's exam that waits for such a retake, or else their open exam of that day, or else a new one. Takes that arrive
     * together get the same exam.
     *
     * @param recordedAt null for now
     */
    public Exam forTake(UUID patientId, ChestSite site, @Nullable Instant recordedAt) {
        Patient patient = patients.lock(patientId);
        Stamp now = caller.stamp();
        LocalDate day = Times.dayOf(requireNonNullElse(recordedAt, now.at()));
        return repository.returned(patient).stream()
                .filter(exam -> exam.awaitsRetake(site, day))
                .findFirst()
                .or(() -> repository.latestOpen(patient, day))
                .orElseGet(() -> {
                    Exam exam = repository.persist(new Exam(patient, requireNonNullElse(recordedAt, now.at()), now));
                    trail.record(Act.OPENED_EXAM, exam.getId(), "");
                    return exam;
                });
    }

    /** For another patient, at the same time. */
    @Audited(value = Act.OPENED_EXAM, ofResult = true)
    public Exam openCopyOf(Exam exam, UUID patientId) {
        return repository.persist(new Exam(patients.get(patientId), exam.getRecordedAt(), caller.stamp()));
    }

    @Audited(Act.VIEWED_EXAM)
    public Exam get(UUID id) {
        return repository.get(id);
    }

    /** The newest first. */
    @Audited(Act.VIEWED_PATIENT)
    public Slice<Exam> of(UUID patientId, Paging paging) {
        return repository.of(patients.get(patientId), paging);
    }

    /** For a change that a signed exam allows too. */
    public Exam lock(UUID id) {
        return repository.lock(id);
    }

    /** Every change to an exam or its contents starts here, so that none can slip in while it is being signed. */
    public Exam lockForChange(UUID id) {
        Exam exam = repository.lock(id);
        exam.requireEditable();
        if (exam.getStatus() == ExamStatus.AMENDING && !context.isCallerInRole(Roles.PHYSICIAN)) {
            throw RefusedException.conflict("This exam has been signed, so only a physician can change it.");
        }
        return exam;
    }

    /** Without a day, the exam keeps the one that it has. */
    @Audited(Act.DESCRIBED_EXAM)
    public Exam describe(UUID id, Presentation presentation, @Nullable LocalDate recordedOn, int versionSeen) {
        Exam exam = lockForChange(id);
        exam.describe(presentation, requireNonNullElse(recordedOn, exam.getRecordedOn()), versionSeen, clock.instant());
        urgentExams.announce(exam);
        return exam;
    }

    @RolesAllowed(Roles.PHYSICIAN)
    @Audited(Act.AMENDED_EXAM)
    public Exam amend(UUID id, @Nullable String reason) {
        Exam exam = repository.lock(id);
        exam.amend(reason, caller.stamp());
        return exam;
    }

    @Audited(Act.VOIDED_EXAM)
    public Exam voidFor(UUID id, @Nullable String reason) {
        Exam exam = repository.lock(id);
        if (exam.isEditable() && !exam.isBeforeReview() && !context.isCallerInRole(Roles.PHYSICIAN)) {
            throw RefusedException.conflict("A physician has this exam. Ask them to void or move it.");
        }
        exam.voidFor(reason, caller.stamp());
        return exam;
    }
}
