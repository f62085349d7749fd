package org.auscult.lab.comparison;

import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Asynchronous;
import jakarta.ejb.ConcurrencyManagement;
import jakarta.ejb.ConcurrencyManagementType;
import jakarta.ejb.Singleton;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.auscult.base.Outage;
import org.auscult.base.RefusedException;
import org.auscult.clinic.analysis.Attempts;

/** Runs one comparison at a time. It holds the row's lock to the end, so after a crash the row is simply still pending. */
@Singleton
@ConcurrencyManagement(ConcurrencyManagementType.BEAN)
@PermitAll
public class ComparisonQueue {

    private static final Logger LOG = Logger.getLogger(ComparisonQueue.class.getName());

    private final AtomicBoolean busy = new AtomicBoolean();

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private ComparisonRunner runner;

    @Inject
    private Attempts attempts;

    @Asynchronous
    public void runNext() {
        if (busy.getAndSet(true)) {
            return;
        }
        try {
            Object id = entities.createNativeQuery(
                            "select id from model_comparison where state = 'PENDING' order by requested_at limit 1 for update skip locked")
                    .getSingleResultOrNull();
            if (id != null) {
                run(entities.find(ModelComparison.class, id));
            }
        } finally {
            busy.set(false);
        }
    }

    private void run(ModelComparison comparison) {
        try {
            if (attempts.begin(comparison.getId())) {
                comparison.complete(runner.judge(comparison));
            } else {
                comparison.fail("The portal ended three times during this comparison.");
            }
        } catch (RefusedException e) {
            comparison.fail(e.getMessage());
        } catch (RuntimeException e) {
            Outage.rethrow(e);
            LOG.log(Level.SEVERE, e, () -> "Could not run comparison " + comparison.getId());
            comparison.fail("The comparison broke off, and the server's log has the cause.");
        }
        attempts.end(comparison.getId());
    }
}
