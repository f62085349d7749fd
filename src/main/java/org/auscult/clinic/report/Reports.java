package org.auscult.clinic.report;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.UUID;
import org.auscult.access.Roles;
import org.auscult.access.account.Account;
import org.auscult.access.account.Caller;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.Audited;
import org.auscult.base.RefusedException;
import org.auscult.clinic.analysis.Analyses;
import org.auscult.clinic.exam.Exam;
import org.auscult.clinic.recording.Playbacks;
import org.auscult.clinic.review.Assessment;
import org.auscult.clinic.review.Reviews;

@Stateless
@RolesAllowed(Roles.PHYSICIAN)
public class Reports {

    @PersistenceContext
    private EntityManager entities;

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
        Account signer = caller.account();
        var content = ReportContent.of(exam, of(examId).size() + 1, analyses.ofExam(examId), assessment, signer);
        var report = new SignedReport(exam, signer, content);
        exam.sign(signer);
        entities.persist(report);
        entities.persist(new ReportFile(report, ReportPdf.of(content, playbacks::playback)));
        return report;
    }

    /** The newest first: it is the one that stands. */
    public List<SignedReport> of(UUID examId) {
        return ofExams(List.of(examId));
    }

    public List<SignedReport> ofExams(List<UUID> examIds) {
        return entities.createQuery(
                        "from SignedReport where exam.id in :exams order by number desc", SignedReport.class)
                .setParameter("exams", examIds)
                .getResultList();
    }

    @Audited(Act.VIEWED_REPORT)
    public SignedReport get(UUID id) {
        return RefusedException.unlessFound(entities.find(SignedReport.class, id), "report");
    }

    @Audited(Act.EXPORTED_REPORT)
    public byte[] pdf(UUID id) {
        return RefusedException.unlessFound(entities.find(ReportFile.class, id), "report")
                .bytes();
    }
}
