package org.auscult.lab.retraining;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.annotation.Resource;
import jakarta.annotation.security.PermitAll;
import jakarta.batch.operations.JobOperator;
import jakarta.batch.runtime.BatchRuntime;
import jakarta.batch.runtime.BatchStatus;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.enterprise.concurrent.ManagedScheduledExecutorService;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;

/** Keeps one retraining job going on this node: starts it, renews its lease, and stops it when that is lost. */
@Singleton
@Startup
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
@PermitAll
public class Foreman {

    private static final Logger LOG = Logger.getLogger(Foreman.class.getName());
    private static final long ROUND_SECONDS = 2;
    private static final Set<BatchStatus> UNDER_WAY = Set.of(BatchStatus.STARTING, BatchStatus.STARTED);

    private record Job(Lease lease, long execution) {}

    @Resource
    private ManagedScheduledExecutorService scheduler;

    @Inject
    private RetrainingStore store;

    private ScheduledFuture<?> rounds;
    private volatile @Nullable Job job;

    @PostConstruct
    void start() {
        rounds = scheduler.scheduleWithFixedDelay(this::makeRound, ROUND_SECONDS, ROUND_SECONDS, TimeUnit.SECONDS);
    }

    /** Frees the retraining, so that the next start goes on with it at once. */
    @PreDestroy
    void stop() {
        rounds.cancel(false);
        Job last = job;
        if (last != null && attempt(last, Retraining::release)) {
            BatchRuntime.getJobOperator().stop(last.execution());
        }
    }

    private void makeRound() {
        try {
            Job current = job;
            if (current == null) {
                store.claimNext()
                        .ifPresent(lease -> job = new Job(
                                lease, BatchRuntime.getJobOperator().start("retraining", lease.toParameters())));
            } else {
                watch(current, BatchRuntime.getJobOperator());
            }
        } catch (IOException | RuntimeException e) {
            // The database may be away. An exception would end the rounds for good.
            LOG.log(Level.WARNING, "The retrainings could not be looked after", e);
        }
    }

    private void watch(Job current, JobOperator operator) throws IOException {
        BatchStatus status = operator.getJobExecution(current.execution()).getBatchStatus();
        if (UNDER_WAY.contains(status)) {
            if (!attempt(current, Retraining::renewLease)) {
                operator.stop(current.execution());
            }
        } else if (status != BatchStatus.STOPPING) {
            job = null;
            if (Files.exists(RetrainingWorkspace.of(current.lease()).folder())) {
                PathUtils.deleteDirectory(
                        RetrainingWorkspace.of(current.lease()).folder());
            }
        }
    }

    private boolean attempt(Job current, Consumer<Retraining> change) {
        try {
            store.change(current.lease(), change);
            return true;
        } catch (CancellationException lost) {
            return false;
        }
    }
}
