package org.auscult.lab.retraining;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.auscult.base.Queries;
import org.auscult.jobs.Lease;
import org.auscult.jobs.Leases;
import org.auscult.lab.comparison.ComparisonQueue;
import org.auscult.learn.model.ModelBundle;
import org.auscult.learn.search.Slot;
import org.auscult.learn.search.Trial;
import org.auscult.registry.ModelStore;
import org.auscult.registry.StoredModel;

/**
 * Keeps a job's progress, each change in a transaction of its own, since the container cannot restart a job after a
 * crash. A call with a lease that was lost throws {@link CancellationException}.
 */
@ApplicationScoped
@Transactional
class RetrainingStore {

    @Inject
    private Queries queries;

    @Inject
    private Leases leases;

    @Inject
    private Clock clock;

    @Inject
    private ModelStore modelStore;

    @Inject
    private ComparisonQueue comparisons;

    public List<UUID> unfinished(int most) {
        return queries.jpql(UUID.class, "select id from Retraining where endedAt is null order by requestedAt")
                .limit(most)
                .list();
    }

    public void begin(Lease lease) {
        held(lease).begin(clock.instant());
        interruptTrials(lease.work());
    }

    public Retraining held(Lease lease) {
        leases.hold(lease);
        Retraining run = queries.lock(Retraining.class, lease.work(), "retraining");
        if (run.getStage().isOver()) {
            throw new CancellationException("The retraining was cancelled");
        }
        return run;
    }

    public void change(Lease lease, Consumer<Retraining> change) {
        change.accept(held(lease));
    }

    public void fail(Lease lease, String cause) {
        held(lease).fail(cause, clock.instant());
        interruptTrials(lease.work());
    }

    public void register(Lease lease, ModelBundle bundle) {
        leases.finish(lease, () -> {
            Retraining run = held(lease);
            StoredModel candidate = modelStore.register(bundle);
            run.finish(candidate, clock.instant());
            if (run.isImprovement()) {
                comparisons.add(candidate, run.getDatasetVersion());
            }
        });
    }

    public Optional<StoredTrial> trial(Lease lease, Slot slot) {
        return queries.jpql(
                        StoredTrial.class,
                        """
                        from StoredTrial where retrainingId = ?1 and network = ?2
                            and round = ?3 and iteration = ?4 and particle = ?5""",
                        lease.work(),
                        slot.network(),
                        slot.round(),
                        slot.iteration(),
                        slot.particle())
                .first();
    }

    /** Replaces what an earlier attempt left in the slot. */
    public void beginTrial(Lease lease, Trial trial) {
        held(lease);
        trial(lease, trial.slot()).ifPresent(queries::remove);
        queries.flush();
        queries.persist(new StoredTrial(lease.work(), trial, clock.instant()));
    }

    public void changeTrial(Lease lease, Slot slot, Consumer<StoredTrial> change) {
        held(lease);
        change.accept(trial(lease, slot).orElseThrow());
    }

    public void interruptTrials(UUID retraining) {
        queries.executeJpql(
                "update StoredTrial set state = ?2 where retrainingId = ?1 and state = ?3",
                retraining,
                TrialState.INTERRUPTED,
                TrialState.RUNNING);
    }
}
