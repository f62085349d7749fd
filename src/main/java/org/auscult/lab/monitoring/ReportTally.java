package org.auscult.lab.monitoring;

import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.auscult.clinic.analysis.ModelOpinion;
import org.auscult.clinic.analysis.RecordingAnalysis;
import org.auscult.clinic.report.ReportContent;

/** Goes through new reports a batch at a time, so that neither signing nor the page of agreement waits for long. */
@Stateless
@PermitAll
public class ReportTally {

    private static final int BATCH = 200;
    private static final String WAITING =
            "from SignedReport r where not exists (from TalliedReport t where t.id = r.id)";

    @PersistenceContext
    private EntityManager entities;

    /** Returns how many reports are still to be counted. */
    @TransactionAttribute(TransactionAttributeType.REQUIRES_NEW)
    public long advance() {
        entities.createNativeQuery("lock table tallied_report in exclusive mode")
                .executeUpdate();
        List<ReportContent> reports = entities.createQuery("select r.content " + WAITING + """
                         and not exists (from RecordingAnalysis a where a.recording.exam = r.exam and a.state = PENDING)
                        """, ReportContent.class)
                .setMaxResults(BATCH)
                .getResultList();
        Map<UUID, RecordingAnalysis> analyses = analysesIn(reports);
        reports.forEach(report -> tally(report, analyses));
        return entities.createQuery("select count(*) " + WAITING, Long.class).getSingleResult();
    }

    private Map<UUID, RecordingAnalysis> analysesIn(List<ReportContent> reports) {
        return entities.createQuery("""
                        from RecordingAnalysis a join fetch a.recording r join fetch r.exam e join fetch e.patient
                        where e.id in :exams
                        """, RecordingAnalysis.class)
                .setParameter(
                        "exams", reports.stream().map(ReportContent::examId).toList())
                .getResultStream()
                .collect(Collectors.toMap(analysis -> analysis.getRecording().getId(), analysis -> analysis));
    }

    private void tally(ReportContent report, Map<UUID, RecordingAnalysis> analyses) {
        entities.persist(new TalliedReport(report.id()));
        for (ReportContent.Entry entry : report.recordings()) {
            RecordingAnalysis analysis = analyses.get(entry.id());
            if (analysis != null) {
                for (ModelOpinion opinion : analysis.getOpinions()) {
                    entities.persist(new TalliedResult(
                            report,
                            SignedFindings.in(report, entry),
                            analysis.getRecording().getDevice(),
                            opinion));
                }
            }
        }
    }
}
