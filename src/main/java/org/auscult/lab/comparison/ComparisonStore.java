package org.auscult.lab.comparison;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.concurrent.CancellationException;
import org.auscult.base.Queries;
import org.auscult.jobs.Lease;
import org.auscult.jobs.Leases;

/** Keeps a running comparison's progress. A call after it was cancelled throws {@link CancellationException}. */
@ApplicationScoped
@Transactional
class ComparisonStore {

    @Inject
    private Queries queries;

    @Inject
    private Leases leases;

    public ModelComparison held(Lease lease) {
        leases.hold(lease);
        ModelComparison comparison = queries.lock(ModelComparison.class, lease.work(), "comparison");
        if (!comparison.isPending()) {
            throw new CancellationException("The comparison was cancelled");
        }
        return comparison;
    }

    public void advance(Lease lease, double share) {
        held(lease).advanceTo((int) (100 * share));
    }
}
