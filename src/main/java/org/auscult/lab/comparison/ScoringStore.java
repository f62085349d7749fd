package org.auscult.lab.comparison;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import org.auscult.access.account.Account;
import org.auscult.base.Queries;
import org.auscult.jobs.Lease;
import org.auscult.jobs.Leases;

/** What comparisons and checks share. It checks no roles: only services and jobs may use it. */
@ApplicationScoped
@Transactional
class ScoringStore {

    @Inject
    private Queries queries;

    @Inject
    private Leases leases;

    public List<UUID> pending(int most) {
        return queries.sql(UUID.class, """
            select id from (select id, state, requested_at from model_check
                            union all select id, state, requested_at from model_comparison) run
            where state = 'PENDING' order by requested_at
            """).limit(most).list();
    }

    /** Throws {@link CancellationException} once the run is cancelled. */
    public ScoringRun held(Lease lease) {
        leases.hold(lease);
        Class<? extends ScoringRun> type =
                queries.find(ModelCheck.class, lease.work()).isPresent() ? ModelCheck.class : ModelComparison.class;
        ScoringRun run = queries.lock(type, lease.work(), "run");
        if (!run.isPending()) {
            throw new CancellationException("The run was cancelled");
        }
        return run;
    }

    public void advance(Lease lease, double share) {
        held(lease).advanceTo((int) (100 * share));
    }

    public <R extends ScoringRun> R cancel(Class<R> type, UUID id, String what, Account by) {
        leases.revoke(id);
        R run = queries.lock(type, id, what);
        run.cancel(by);
        return run;
    }
}
