package org.auscult.clinic.report;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.auscult.access.Repository;

@ApplicationScoped
class ReportRepository extends Repository {

    SignedReport persist(SignedReport report, byte[] pdf) {
        forCaller().persist(report);
        forCaller().persist(new ReportFile(report, pdf));
        return report;
    }

    TrainingRelease persist(TrainingRelease release) {
        return forCaller().persist(release);
    }

    SignedReport get(UUID id) {
        return forCaller().get(SignedReport.class, id, "report");
    }

    byte[] pdf(UUID id) {
        return forCaller().get(ReportFile.class, id, "report").bytes();
    }

    Retraction persist(Retraction retraction) {
        return forCaller().persist(retraction);
    }

    /** Retracted ones too, whose numbers are not given again. */
    int countOf(UUID examId) {
        return forCaller()
                .jpql(Long.class, "select count(*) from SignedReport where exam.id = ?1", examId)
                .one()
                .intValue();
    }

    List<SignedReport> before(SignedReport report) {
        return forCaller()
                .jpql(
                        SignedReport.class,
                        "from SignedReport where exam = ?1 and number < ?2 order by number",
                        report.getExam(),
                        report.getNumber())
                .list();
    }

    List<SignedReport> standingOf(List<UUID> examIds) {
        return forCaller().jpql(SignedReport.class, """
                        from SignedReport r where r.exam.id in ?1 and not exists (from Retraction x where x.report = r)
                        order by r.number desc
                        """, examIds).list();
    }

    Optional<Retraction> retractionOf(UUID reportId) {
        return forCaller()
                .jpql(Retraction.class, "from Retraction where report.id = ?1", reportId)
                .first();
    }

    List<Retraction> retractionsIn(UUID examId) {
        return forCaller()
                .jpql(Retraction.class, "from Retraction where report.exam.id = ?1 order by report.number desc", examId)
                .list();
    }

    Optional<TrainingRelease> validReleaseOf(UUID reportId) {
        return forCaller().jpql(TrainingRelease.class, """
                        from TrainingRelease t where t.report.id = ?1 and t.report.exam.patient.consentRecordedAt is not null
                            and not exists (from Retraction x where x.report = t.report)
                        """, reportId).first();
    }
}
