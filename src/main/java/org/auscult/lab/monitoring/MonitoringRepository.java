package org.auscult.lab.monitoring;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.UUID;
import org.auscult.access.Repository;
import org.auscult.base.StoredEntity;
import org.auscult.clinic.analysis.StoredAnalysis;
import org.auscult.clinic.report.ReportContent;

/** Counts over all patients, which name none of them. */
@ApplicationScoped
class MonitoringRepository extends Repository {

    private static final String UNCOUNTED =
            "from SignedReport r where not exists (from TalliedReport t where t.id = r.id)";

    /** Makes another node's count wait, and returns the reports whose recordings are all analysed. */
    List<ReportContent> lockUncounted(int most) {
        forAllPatients().executeSql("lock table tallied_report in exclusive mode");
        String analysed =
                " and not exists (from StoredAnalysis a where a.recording.exam = r.exam and a.state = PENDING)";
        return forAllPatients()
                .jpql(ReportContent.class, "select r.content " + UNCOUNTED + analysed)
                .limit(most)
                .list();
    }

    long uncounted() {
        return forAllPatients().jpql(Long.class, "select count(*) " + UNCOUNTED).one();
    }

    List<StoredAnalysis> analysesOf(List<UUID> examIds) {
        return forAllPatients().jpql(StoredAnalysis.class, """
                        from StoredAnalysis a join fetch a.recording r join fetch r.exam e join fetch e.patient
                        where e.id in ?1
                        """, examIds).list();
    }

    void persist(StoredEntity tally) {
        forAllPatients().persist(tally);
    }

    List<ModelAgreement.Cell> agreementWith(String model) {
        return forAllPatients().jpql(ModelAgreement.Cell.class, """
                        select t.month, t.device, new org.auscult.lab.monitoring.Counts(
                            count(*) filter (where t.stance = AGREED),
                            count(*) filter (where t.stance = DISAGREED),
                            count(*) filter (where t.stance = ABSTAINED),
                            count(*) filter (where t.stance = UNJUDGED),
                            count(*) filter (where t.stance = AGREED and t.abnormal),
                            count(*) filter (where t.stance = DISAGREED and t.abnormal))
                        from TalliedResult t join SignedReport r on r.id = t.reportId
                        where t.model = ?1 and not exists (from Retraction x where x.report = r)
                            and not exists (from SignedReport later where later.exam = r.exam and later.number > r.number)
                        group by t.month, t.device
                        """, model).list();
    }

    Backlog.Figures backlog() {
        return forAllPatients().sql(Backlog.Figures.class, """
                        select count(*) as pending,
                            cast(coalesce(extract(epoch from now() - min(requested_at) filter (where not research)), 0) as bigint) as wait,
                            (select count(*) from recording_analysis where state = 'FAILED') as failed,
                            (select count(*) from dataset_import where state in ('READING', 'IMPORTING')) as imports,
                            (select count(*) from retraining where ended_at is null) as retrainings,
                            (select count(*) from model_comparison where state = 'PENDING') as comparisons,
                            pg_database_size(current_database()) as bytes
                        from recording_analysis where state = 'PENDING'
                        """).one();
    }
}
