package org.auscult.clinic.review;

import com.google.common.collect.Sets;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.Set;
import java.util.UUID;
import org.auscult.access.Roles;
import org.auscult.access.account.Caller;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.Audited;
import org.auscult.base.RefusedException;
import org.auscult.clinic.analysis.Analyses;
import org.auscult.clinic.exam.Exam;
import org.auscult.clinic.exam.Exams;

/** Each save names the revision that it was made from, and is refused if someone else has saved since. */
@Stateless
@RolesAllowed(Roles.PHYSICIAN)
public class Reviews {

    @Inject
    private ReviewRepository repository;

    @Inject
    private Exams exams;

    @Inject
    private Analyses analyses;

    @Inject
    private Caller caller;

    @Audited(Act.VIEWED_EXAM)
    public Review of(UUID examId) {
        Exam exam = exams.get(examId);
        return repository.of(exam).orElseGet(() -> new Review(exam));
    }

    @Audited(Act.SAVED_REVIEW)
    public Review saveDraft(UUID examId, Assessment assessment, int revisionSeen) {
        exams.lockForChange(examId).getHandOver().claimIfWaiting(caller.account());
        Review review = of(examId);
        Set<UUID> saved = review.getAssessment().recordingIds();
        review.revise(assessment, revisionSeen, caller.stamp());
        Sets.difference(assessment.recordingIds(), saved).forEach(this::requireRecording);
        assessment.requireConsistent(analyses.recordingsOf(examId));
        return repository.persist(review);
    }

    /** A voided one counts, so that a page which was opened before loses nothing. */
    private void requireRecording(UUID id) {
        if (!repository.isRecording(id)) {
            throw RefusedException.conflict("The findings name a recording that does not exist: " + id + ".");
        }
    }

    /** Saves an assessment that is about to be signed. */
    public Review saveFinal(UUID examId, Assessment assessment, int revisionSeen) {
        Review review = saveDraft(examId, assessment, revisionSeen);
        review.getExam().getHandOver().requireNotHeldByOtherThan(caller.account());
        assessment.requireComplete(analyses.recordingsOf(examId));
        return review;
    }

    /** Tells no more than whether a physician has saved a draft. */
    @RolesAllowed({Roles.NURSE, Roles.PHYSICIAN})
    public boolean isBegun(Exam exam) {
        return repository.of(exam).isPresent();
    }
}
