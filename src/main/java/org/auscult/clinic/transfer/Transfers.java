package org.auscult.clinic.transfer;

import jakarta.annotation.Resource;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.SessionContext;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.auscult.access.Roles;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.AuditTrail;
import org.auscult.access.audit.Audited;
import org.auscult.base.RefusedException;
import org.auscult.base.Text;
import org.auscult.clinic.analysis.Analyses;
import org.auscult.clinic.analysis.RecordingAnalysis;
import org.auscult.clinic.exam.Exam;
import org.auscult.clinic.exam.Exams;
import org.auscult.clinic.patient.PatientService;
import org.auscult.clinic.recording.Recording;
import org.auscult.clinic.recording.Recordings;
import org.auscult.clinic.review.Assessment;
import org.auscult.clinic.review.Review;
import org.auscult.clinic.review.Reviews;
import org.jspecify.annotations.Nullable;

/**
 * No row changes its patient. What was misfiled is voided and filed anew, so a retracted report stays with the patient whom it
 * names, frozen datasets withhold the voided recordings, and the new ones train nothing until the right patient has consented.
 */
@Stateless
@RolesAllowed({Roles.NURSE, Roles.PHYSICIAN})
public class Transfers {

    @Inject
    private PatientService patients;

    @Inject
    private Exams exams;

    @Inject
    private Recordings recordings;

    @Inject
    private Analyses analyses;

    @Inject
    private Reviews reviews;

    @Inject
    private AuditTrail trail;

    @Resource
    private SessionContext context;

    /** Returns the right patient's new exam, with the day, the presentation, the recordings and the draft of the old one. */
    @Audited(Act.TRANSFERRED_EXAM)
    public Exam transferExam(UUID examId, @Nullable UUID patientId, @Nullable String reason) {
        UUID right = lockBoth(exams.get(examId), patientId);
        String why = explained(reason);
        Exam old = exams.lock(examId);
        old.requireTransferable();
        Exam exam = exams.openCopyOf(old, right);
        UnaryOperator<String> unnamed = unnaming(old, exam);
        Assessment draft = draftOf(old).reworded(unnamed);
        for (RecordingAnalysis take : analyses.ofExam(examId)) {
            Recording misfiled = take.getRecording();
            draft = draft.following(misfiled, recordings.transfer(misfiled.getId(), exam.getId(), why, unnamed));
        }
        if (!draft.equals(Assessment.EMPTY)) {
            reviews.saveDraft(exam.getId(), draft, 0);
        }
        exam.continueFrom(old, unnamed); // After the draft, whose saving would claim a sent exam.
        exams.voidFor(examId, why).replaceBy(exam);
        trail.record(Act.TRANSFERRED_EXAM, exam.getId(), "from " + examId);
        return exam;
    }

    /** Returns the new recording, in the exam that {@link Exams#forTake} gives for the right patient. */
    @Audited(Act.TRANSFERRED_RECORDING)
    public Recording transferRecording(UUID recordingId, @Nullable UUID patientId, @Nullable String reason) {
        Recording misfiled = recordings.get(recordingId);
        UUID right = lockBoth(misfiled.getExam(), patientId);
        recordings.lockForRemoval(recordingId);
        Exam exam = exams.forTake(right, misfiled.getSite(), misfiled.getRecordedAt());
        UUID examId = exam.getId();
        Recording recording =
                recordings.transfer(recordingId, examId, explained(reason), unnaming(misfiled.getExam(), exam));
        Assessment heard = draftOf(misfiled.getExam());
        if (!heard.findingsIn(misfiled).isEmpty()) {
            Review review = reviews.of(examId);
            reviews.saveDraft(
                    examId,
                    review.getAssessment().with(recording, heard.findingsIn(misfiled), heard.detailsIn(misfiled)),
                    review.getRevision());
        }
        trail.record(Act.TRANSFERRED_RECORDING, recording.getId(), "from " + recordingId);
        return recording;
    }

    private static UnaryOperator<String> unnaming(Exam wrong, Exam right) {
        var identity = new WrongIdentity(
                wrong.getPatient().allDetails(), right.getPatient().getDetails());
        return text -> WrongIdentity.removeContacts(
                identity.removeFrom(text),
                wrong.getPatient().allContacts(),
                right.getPatient().getContact());
    }

    /** A draft moves with its recordings, so once there is one, only a physician may move them. */
    private Assessment draftOf(Exam exam) {
        if (!reviews.isBegun(exam)) {
            return Assessment.EMPTY;
        }
        if (!context.isCallerInRole(Roles.PHYSICIAN)) {
            throw RefusedException.conflict("A physician has begun to review this exam. Ask them to move it.");
        }
        return reviews.of(exam.getId()).getAssessment();
    }

    /** In one order, so that two transfers in opposite directions do not wait for each other. */
    private UUID lockBoth(Exam exam, @Nullable UUID right) {
        UUID wrong = exam.getPatient().getId();
        if (right == null) {
            throw RefusedException.invalid("Choose the right patient.");
        }
        if (right.equals(wrong)) {
            throw RefusedException.invalid("It is filed under this patient already.");
        }
        Stream.of(wrong, right).sorted().forEach(patients::lock);
        return right;
    }

    /** Without the other patient's name, which must not outlive their erasure. */
    private static String explained(@Nullable String reason) {
        return "Moved to another patient. " + Text.required(reason, "reason", 900);
    }
}
