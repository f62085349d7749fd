package org.auscult.clinic.round;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.auscult.access.Roles;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.Audited;
import org.auscult.base.Paging;
import org.auscult.clinic.analysis.Analyses;
import org.auscult.clinic.analysis.RecordingAnalysis;
import org.auscult.clinic.exam.Exam;
import org.auscult.clinic.exam.ExamStatus;
import org.auscult.clinic.exam.Exams;
import org.auscult.clinic.report.Reports;
import org.auscult.clinic.report.SignedReport;
import org.auscult.clinic.review.Assessment;
import org.auscult.clinic.review.Reviews;

@Stateless
@RolesAllowed(Roles.PHYSICIAN)
public class Rounds {

    private static final Paging LATEST_EXAMS = new Paging(0, 200);

    @Inject
    private Exams exams;

    @Inject
    private Analyses analyses;

    @Inject
    private Reports reports;

    @Inject
    private Reviews reviews;

    /** The oldest first, without voided exams. */
    @Audited(Act.VIEWED_PATIENT)
    public List<Round> of(UUID patientId) {
        return Round.allOf(analyses.ofExams(exams.of(patientId, LATEST_EXAMS).items().stream()
                .filter(exam -> exam.getStatus() != ExamStatus.VOIDED)
                .map(Exam::getId)
                .toList()));
    }

    public List<ComparedSite> compare(Round before, Round after) {
        Function<RecordingAnalysis, ComparedTake> earlier = withFindingsOf(before);
        Function<RecordingAnalysis, ComparedTake> later = withFindingsOf(after);
        return before.sitesWith(after).stream()
                .map(site -> new ComparedSite(
                        site,
                        before.takeAt(site).map(earlier).orElse(null),
                        after.takeAt(site).map(later).orElse(null)))
                .toList();
    }

    private Function<RecordingAnalysis, ComparedTake> withFindingsOf(Round round) {
        Exam exam = round.exam();
        Assessment draft = reviews.of(exam.getId()).getAssessment();
        List<SignedReport> standing = reports.of(exam.getId());
        Assessment said =
                standing.isEmpty() ? draft : standing.getFirst().getContent().assessment();
        return take -> ComparedTake.of(take, round, said, !standing.isEmpty());
    }
}
