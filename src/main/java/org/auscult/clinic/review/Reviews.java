package org.auscult.clinic.review;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import java.util.UUID;
import org.auscult.access.Roles;
import org.auscult.access.account.Caller;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.Audited;
import org.auscult.clinic.analysis.Analyses;
import org.auscult.clinic.analysis.RecordingAnalysis;
import org.auscult.clinic.exam.Exam;
import org.auscult.clinic.exam.Exams;
import org.auscult.clinic.recording.Recording;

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
        exams.lockForChange(examId);
        Review review = of(examId);
        review.revise(assessment, revisionSeen, caller.stamp());
        assessment.requireConsistent(recordingsOf(examId));
        return repository.persist(review);
    }

    /** Saves an assessment that is about to be signed. */
    public Review saveFinal(UUID examId, Assessment assessment, int revisionSeen) {
        Review review = saveDraft(examId, assessment, revisionSeen);
        assessment.requireComplete(recordingsOf(examId));
        return review;
    }

    private List<Recording> recordingsOf(UUID examId) {
        return analyses.ofExam(examId).stream()
                .map(RecordingAnalysis::getRecording)
                .toList();
    }
}
