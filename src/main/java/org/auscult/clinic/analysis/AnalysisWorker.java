package org.auscult.clinic.analysis;

import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Asynchronous;
import jakarta.ejb.ConcurrencyManagement;
import jakarta.ejb.ConcurrencyManagementType;
import jakarta.ejb.Singleton;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Empties the queue in the background, one recording at a time, which leaves the other cores to the clinic. */
@Singleton
@ConcurrencyManagement(ConcurrencyManagementType.BEAN)
@PermitAll
public class AnalysisWorker {

    private static final Logger LOG = Logger.getLogger(AnalysisWorker.class.getName());

    /** Calls that have not been served yet. Only the first of them works, and it serves the others too. */
    private final AtomicInteger calls = new AtomicInteger();

    @Inject
    private AnalysisQueue queue;

    @Asynchronous
    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public void wake() {
        if (calls.getAndIncrement() > 0) {
            return;
        }
        int served;
        do {
            served = calls.get();
            drain();
        } while (calls.addAndGet(-served) > 0);
    }

    private void drain() {
        try {
            boolean more = true;
            while (more) {
                more = queue.runNext();
            }
        } catch (RuntimeException e) {
            LOG.log(Level.WARNING, "Analysis is paused until the next sweep", e);
        }
    }
}
