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

    List<SignedReport> ofExams(List<UUID> examIds) {
        return forCaller()
                .jpql(SignedReport.class, "from SignedReport where exam.id in ?1 order by number desc", examIds)
                .list();
    }

    Optional<TrainingRelease> consentedReleaseOf(UUID reportId) {
        return forCaller()
                .jpql(
                        TrainingRelease.class,
                        "from TrainingRelease where report.id = ?1 and report.exam.patient.consentRecordedAt is not null",
                        reportId)
                .first();
    }
}
