package org.auscult.clinic.analysis;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import org.auscult.clinic.recording.RecordingFiled;
import org.auscult.jobs.WorkRequested;

/** Queues each recording for analysis, in the transaction that files it. */
@ApplicationScoped
public class AnalysisQueue {

    @Inject
    private AnalysisRepository repository;

    @Inject
    private Event<WorkRequested> requested;

    void add(@Observes RecordingFiled filed) {
        repository.persist(new StoredAnalysis(filed.recording()));
        requested.fire(new WorkRequested(AnalysisJob.class));
    }
}
