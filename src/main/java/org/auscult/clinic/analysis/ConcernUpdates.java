package org.auscult.clinic.analysis;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.List;
import org.auscult.jobs.PeriodicTask;
import org.auscult.registry.ModeChanged;
import org.auscult.registry.ModelPolicy;
import org.auscult.registry.ModelStore;

/** Orders the worklist again after a change of mode: the unreviewed exams at once, and the others in the background. */
@ApplicationScoped
public class ConcernUpdates implements PeriodicTask {

    private static final int BATCH = 1000;

    @Inject
    private AnalysisRepository repository;

    @Inject
    private ModelStore modelStore;

    void start(@Observes ModeChanged changed) {
        repository.outdateConcerns(changed.task().kind());
        run();
    }

    @Override
    public Duration interval() {
        return Duration.ofSeconds(2);
    }

    @Override
    @Transactional
    public void run() {
        List<StoredAnalysis> outdated = repository.lockOutdated(BATCH);
        if (!outdated.isEmpty()) {
            ModelPolicy policy = modelStore.policy();
            outdated.forEach(analysis -> repository.storeConcern(analysis, Concern.of(analysis.under(policy))));
        }
    }
}
