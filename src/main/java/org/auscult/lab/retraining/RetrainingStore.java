package org.auscult.lab.retraining;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.auscult.base.Times;
import org.auscult.learn.model.ModelBundle;
import org.auscult.learn.search.Slot;
import org.auscult.learn.search.Trial;
import org.auscult.registry.ModelStore;

/**
 * Keeps a job's progress, each change in a transaction of its own, since the container cannot restart a job after a
 * crash. A call with a lease that was lost throws {@link CancellationException}.
 */
@ApplicationScoped
@Transactional
class RetrainingStore {

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private ModelStore modelStore;

    /** The oldest retraining that is unfinished and that no node is working on. */
    public Optional<Lease> claimNext() {
        Optional<Retraining> next = entities
                .createQuery(
                        "from Retraining where endedAt is null and (leaseEnd is null or leaseEnd < :now) order by requestedAt",
                        Retraining.class)
                .setParameter("now", Times.now())
                .setLockMode(LockModeType.PESSIMISTIC_WRITE)
                .setMaxResults(1)
                .getResultList()
                .stream()
                .findFirst();
        next.ifPresent(run -> interruptTrials(run.getId()));
        return next.map(Retraining::claim);
    }

    public Retraining held(Lease lease) {
        Retraining run = entities.find(Retraining.class, lease.retraining(), LockModeType.PESSIMISTIC_WRITE);
        if (!run.isHeldBy(lease)) {
            throw new CancellationException("The retraining was cancelled, or taken over");
        }
        return run;
    }

    public void change(Lease lease, Consumer<Retraining> change) {
        change.accept(held(lease));
    }

    public void fail(Lease lease, String cause) {
        held(lease).fail(cause);
        interruptTrials(lease.retraining());
    }

    public void register(Lease lease, ModelBundle bundle) {
        held(lease).finish(modelStore.register(bundle));
    }

    public Optional<StoredTrial> trial(Lease lease, Slot slot) {
        return Optional.ofNullable(entities.createQuery("""
                        from StoredTrial where retrainingId = :run and network = :network
                            and round = :round and iteration = :iteration and particle = :particle""", StoredTrial.class)
                .setParameter("run", lease.retraining())
                .setParameter("network", slot.network())
                .setParameter("round", slot.round())
                .setParameter("iteration", slot.iteration())
                .setParameter("particle", slot.particle())
                .getSingleResultOrNull());
    }

    /** Replaces what an earlier attempt left in the slot. */
    public void begin(Lease lease, Trial trial) {
        held(lease);
        trial(lease, trial.slot()).ifPresent(entities::remove);
        entities.flush();
        entities.persist(new StoredTrial(lease.retraining(), trial));
    }

    public void changeTrial(Lease lease, Slot slot, Consumer<StoredTrial> change) {
        held(lease);
        change.accept(trial(lease, slot).orElseThrow());
    }

    public void interruptTrials(UUID retraining) {
        entities.createQuery(
                        "update StoredTrial set state = :interrupted where retrainingId = :run and state = :running")
                .setParameter("run", retraining)
                .setParameter("interrupted", TrialState.INTERRUPTED)
                .setParameter("running", TrialState.RUNNING)
                .executeUpdate();
    }
}
