package org.auscult.clinic.report;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import java.util.UUID;
import org.auscult.access.Roles;
import org.auscult.access.account.Caller;
import org.auscult.access.account.Stamp;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.Audited;
import org.auscult.clinic.analysis.Analyses;
import org.auscult.clinic.exam.Exam;
import org.auscult.clinic.recording.Playbacks;
import org.auscult.clinic.review.Assessment;
import org.auscult.clinic.review.Reviews;

@Stateless
@RolesAllowed(Roles.PHYSICIAN)
public class Reports {

    @Inject
    private ReportRepository repository;

    @Inject
    private Reviews reviews;

    @Inject
    private Analyses analyses;

    @Inject
    private Playbacks playbacks;

    @Inject
    private Caller caller;

    @Audited(value = Act.SIGNED_REPORT, ofResult = true)
    public SignedReport sign(UUID examId, Assessment assessment, int revisionSeen) {
        Exam exam = reviews.saveFinal(examId, assessment, revisionSeen).getExam();
        Stamp signature = caller.stamp();
        var content = ReportContent.of(exam, of(examId).size() + 1, analyses.ofExam(examId), assessment, signature);
        exam.sign(signature);
        return repository.persist(
                new SignedReport(exam, signature.by(), content), ReportPdf.of(content, playbacks::playback));
    }

    /** The newest first: it replaces the others. */
    public List<SignedReport> of(UUID examId) {
        return ofExams(List.of(examId));
    }

    public List<SignedReport> ofExams(List<UUID> examIds) {
        return repository.ofExams(examIds);
    }

    @Audited(Act.VIEWED_REPORT)
    public SignedReport get(UUID id) {
        return repository.get(id);
    }

    @Audited(Act.EXPORTED_REPORT)
    public byte[] pdf(UUID id) {
        return repository.pdf(id);
    }
}
