package org.auscult.lab.comparison;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import org.auscult.access.account.Account;
import org.auscult.base.Queries;
import org.auscult.base.RefusedException;
import org.auscult.base.Slugs;
import org.auscult.jobs.Lease;
import org.auscult.jobs.Leases;
import org.auscult.lab.dataset.DatasetVersion;
import org.auscult.learn.data.Target;
import org.auscult.registry.ModelStore;
import org.auscult.registry.StoredModel;

/** What comparisons and checks share. It checks no roles: only services and jobs may use it. */
@ApplicationScoped
@Transactional
class ScoringStore {

    @Inject
    private Queries queries;

    @Inject
    private Leases leases;

    @Inject
    private ModelStore modelStore;

    public List<UUID> pending(Class<? extends ScoringRun> type, int most) {
        return queries.jpql(
                        UUID.class,
                        "select id from " + type.getSimpleName() + " where state = PENDING order by requestedAt")
                .limit(most)
                .list();
    }

    /** Throws {@link CancellationException} once the run is cancelled. */
    public <R extends ScoringRun> R held(Class<R> type, Lease lease) {
        leases.hold(lease);
        R run = queries.lock(type, lease.work(), "run");
        if (!run.isPending()) {
            throw new CancellationException("The run was cancelled");
        }
        return run;
    }

    public void advance(Class<? extends ScoringRun> type, Lease lease, double share) {
        held(type, lease).advanceTo((int) (100 * share));
    }

    public <R extends ScoringRun> R cancel(Class<R> type, UUID id, String what, Account by) {
        leases.revoke(id);
        R run = queries.lock(type, id, what);
        run.cancel(by);
        return run;
    }

    public void requireFit(StoredModel model, DatasetVersion version) {
        Target target =
                modelStore.bundle(model.getId()).model().design().classes().target();
        if (version.getTask() != model.getTask() || !version.getTarget().sharesLabelsWith(target)) {
            throw RefusedException.invalid("%s is labelled for %s (%s), but %s answers %s (%s)."
                    .formatted(
                            version.getTitle(),
                            version.getTask().slug(),
                            Slugs.of(version.getTarget()),
                            model.getBundleId(),
                            model.getTask().slug(),
                            Slugs.of(target)));
        }
    }
}
