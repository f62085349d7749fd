package org.auscult.lab.monitoring;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.auscult.clinic.analysis.StoredAnalysis;
import org.auscult.clinic.report.ReportContent;
import org.auscult.jobs.PeriodicTask;
import org.auscult.learn.analysis.TaskResult;

/** Goes through new reports a batch at a time, so that neither signing nor the page of agreement waits for long. */
@ApplicationScoped
@Transactional(Transactional.TxType.REQUIRES_NEW)
public class ReportTally implements PeriodicTask {

    private static final int BATCH = 200;

    @Inject
    private MonitoringRepository repository;

    @Override
    public Duration interval() {
        return Duration.ofMinutes(1);
    }

    @Override
    public void run() {
        advance();
    }

    /** Returns how many reports are still to be counted. */
    public long advance() {
        List<ReportContent> reports = repository.lockUncounted(BATCH);
        Map<UUID, StoredAnalysis> analyses = analysesIn(reports);
        reports.forEach(report -> tally(report, analyses));
        return repository.uncounted();
    }

    private Map<UUID, StoredAnalysis> analysesIn(List<ReportContent> reports) {
        return repository.analysesOf(reports.stream().map(ReportContent::examId).toList()).stream()
                .collect(Collectors.toMap(analysis -> analysis.getRecording().getId(), analysis -> analysis));
    }

    private void tally(ReportContent report, Map<UUID, StoredAnalysis> analyses) {
        repository.persist(new TalliedReport(report.id()));
        for (ReportContent.Entry entry : report.recordings()) {
            StoredAnalysis analysis = analyses.get(entry.id());
            if (analysis != null) {
                for (TaskResult opinion : analysis.allResults()) {
                    repository.persist(new TalliedResult(
                            report,
                            SignedFindings.in(report, entry),
                            analysis.getRecording().getDevice(),
                            opinion));
                }
            }
        }
    }
}
