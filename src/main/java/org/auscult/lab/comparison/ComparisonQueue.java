package org.auscult.lab.comparison;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.Optional;
import org.auscult.base.Queries;
import org.auscult.jobs.WorkRequested;
import org.auscult.lab.dataset.DatasetVersion;
import org.auscult.registry.ModelStore;
import org.auscult.registry.StoredModel;

/** Queues comparisons with the active model. It checks no roles: only services and jobs may use it. */
@ApplicationScoped
@Transactional
public class ComparisonQueue {

    @Inject
    private Queries queries;

    @Inject
    private Clock clock;

    @Inject
    private Event<WorkRequested> requested;

    @Inject
    private ModelStore modelStore;

    /** Empty if no other model is active. Asking again gives the same one, and tries again if it failed. */
    public Optional<ModelComparison> add(StoredModel candidate, DatasetVersion version) {
        return modelStore
                .activeModel(candidate.getTask())
                .filter(active -> !active.equals(candidate))
                .map(active -> add(candidate, active, version));
    }

    private ModelComparison add(StoredModel candidate, StoredModel active, DatasetVersion version) {
        ModelComparison comparison = queries.jpql(
                        ModelComparison.class,
                        "from ModelComparison c where c.candidate = ?1 and c.active = ?2 and c.version = ?3",
                        candidate,
                        active,
                        version)
                .first()
                .orElseGet(() -> queries.persist(new ModelComparison(candidate, active, version, clock.instant())));
        comparison.retryIfFailed(clock.instant());
        requested.fire(new WorkRequested(ScoringJob.class));
        return comparison;
    }

    public Optional<ModelComparison> latest(StoredModel candidate, DatasetVersion version) {
        return queries.jpql(
                        ModelComparison.class,
                        "from ModelComparison c where c.candidate = ?1 and c.version = ?2 order by c.requestedAt desc",
                        candidate,
                        version)
                .first();
    }
}
