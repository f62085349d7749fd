package org.auscult.clinic.report;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.auscult.access.Roles;
import org.auscult.access.account.Caller;
import org.auscult.access.account.Stamp;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.Audited;
import org.auscult.base.RefusedException;
import org.auscult.base.Times;
import org.auscult.clinic.analysis.Analyses;
import org.auscult.clinic.exam.Exam;
import org.auscult.clinic.exam.ExamStatus;
import org.auscult.clinic.exam.Exams;
import org.auscult.clinic.recording.Recordings;
import org.auscult.clinic.review.Reviews;
import org.jspecify.annotations.Nullable;

/** The two ways back from a signature, besides an amendment. */
@Stateless
@RolesAllowed(Roles.PHYSICIAN)
public class Corrections {

    @Inject
    private ReportRepository repository;

    @Inject
    private Exams exams;

    @Inject
    private Recordings recordings;

    @Inject
    private Analyses analyses;

    @Inject
    private Reviews reviews;

    @Inject
    private Caller caller;

    @Inject
    private Event<ReportChanged> changes;

    /**
     * Retracts the report and the versions that it replaced. If none stands after that, the exam is open again, so that it can be
     * corrected, moved or voided.
     */
    @Audited(Act.RETRACTED_REPORT)
    public Retraction retract(UUID reportId, @Nullable String reason) {
        SignedReport report = repository.get(reportId);
        Exam exam = exams.lock(report.getExam().getId());
        List<SignedReport> standing = repository.standingOf(List.of(exam.getId()));
        if (!standing.contains(report)) {
            throw RefusedException.conflict("This report has already been retracted.");
        }
        Stamp stamp = caller.stamp();
        List<Retraction> retractions = standing.subList(standing.indexOf(report), standing.size()).stream()
                .map(version -> repository.persist(new Retraction(version, reason, stamp)))
                .toList();
        if (retractions.size() == standing.size()) {
            exam.reopen(stamp);
            changes.fire(new ReportChanged(report, true));
        }
        return retractions.getFirst();
    }

    /** Puts the review, the presentation and the tags back as they were signed. */
    @Audited(Act.CANCELLED_AMENDMENT)
    public Exam cancelAmendment(UUID examId) {
        Exam exam = exams.lock(examId);
        if (exam.getStatus() != ExamStatus.AMENDING) {
            throw RefusedException.conflict("This exam is not being amended.");
        }
        SignedReport report = repository.standingOf(List.of(examId)).getFirst();
        ReportContent signed = report.getContent();
        requireRecordingsOf(signed);
        signed.recordings().forEach(entry -> recordings.tag(entry.id(), entry.tag()));
        if (!exam.getPresentation().equals(signed.presentation())
                || !exam.getRecordedAt().equals(signed.examinedAt())) {
            exams.describe(examId, signed.presentation(), Times.dayOf(signed.examinedAt()), exam.getVersion());
        }
        reviews.saveDraft(examId, signed.assessment(), reviews.of(examId).getRevision());
        exam.sign(report.signature());
        return exam;
    }

    /** Voiding is never undone, so an exam whose recordings have changed cannot return to its report. */
    private void requireRecordingsOf(ReportContent signed) {
        Set<UUID> then =
                signed.recordings().stream().map(ReportContent.Entry::id).collect(Collectors.toSet());
        Set<UUID> now = analyses.ofExam(signed.examId()).stream()
                .map(analysis -> analysis.getRecording().getId())
                .collect(Collectors.toSet());
        if (!now.containsAll(then)) {
            throw RefusedException.conflict(
                    "A recording of the signed report has been voided or moved since. Sign the amendment, or retract the report.");
        }
        if (!then.containsAll(now)) {
            throw RefusedException.conflict(
                    "A recording has been added since the report was signed. Void it first, or sign the amendment.");
        }
    }
}
