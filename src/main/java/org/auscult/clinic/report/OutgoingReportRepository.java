package org.auscult.clinic.report;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.auscult.access.Repository;
import org.auscult.clinic.patient.Patient;

/** Reports for delivery, which has no caller. */
@ApplicationScoped
public class OutgoingReportRepository extends Repository {

    public record OutgoingReport(ReportVersion version, byte[] pdf, Patient patient) {}

    /** As it was when it was signed or retracted, whatever has happened to it since. */
    @Transactional
    public OutgoingReport get(UUID id, boolean retracted) {
        SignedReport report = forAllPatients().get(SignedReport.class, id, "report");
        List<ReportContent> earlier = forAllPatients()
                .jpql(
                        ReportContent.class,
                        "select content from SignedReport where exam = ?1 and number < ?2 order by number",
                        report.getExam(),
                        report.getNumber())
                .list();
        byte[] pdf =
                forAllPatients().get(ReportFile.class, report.getId(), "report").bytes();
        if (retracted) {
            Instant at = forAllPatients()
                    .jpql(Instant.class, "select retractedAt from Retraction where report = ?1", report)
                    .one();
            pdf = Withdrawal.retractedAt(at).stampedOn(pdf);
        }
        return new OutgoingReport(
                new ReportVersion(report.getContent(), earlier, !retracted),
                pdf,
                report.getExam().getPatient());
    }
}
