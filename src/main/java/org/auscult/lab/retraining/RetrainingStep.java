package org.auscult.lab.retraining;

import jakarta.inject.Inject;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.auscult.base.RefusedException;
import org.auscult.jobs.Lease;
import org.auscult.jobs.LeasedStep;
import org.auscult.learn.data.UnusableDataException;
import org.auscult.learn.training.Milestone;
import org.auscult.learn.worker.Order;
import org.auscult.learn.worker.Reply;
import org.auscult.learn.worker.WorkerPool;
import org.jspecify.annotations.Nullable;

/** A step of the job. It kills its workers when it is stopped. */
abstract class RetrainingStep extends LeasedStep {

    @Inject
    RetrainingStore store;

    @Inject
    Clock clock;

    private @Nullable WorkerPool pool;
    private boolean stopped;

    abstract void work(Lease lease, Retraining run, RetrainingWorkspace workspace) throws Exception;

    @Override
    protected void work(Lease lease) throws Exception {
        try {
            work(lease, store.held(lease), RetrainingWorkspace.of(lease));
        } catch (UnusableDataException e) {
            throw RefusedException.invalid(String.valueOf(e.getMessage()));
        }
    }

    @Override
    public synchronized void stop() {
        stopped = true;
        if (pool != null) {
            pool.close();
        }
    }

    synchronized WorkerPool own(WorkerPool started) {
        if (pool != null) {
            pool.close();
        }
        pool = started;
        if (stopped) {
            started.close();
        }
        return started;
    }

    /** Has one local worker carry an order out, and shows what it reports. */
    void carryOut(Order order, Lease lease) throws IOException, InterruptedException {
        Instant start = clock.instant();
        own(RetrainingWorkspace.of(lease).localPool()).run(List.of(order), (reply, number) -> {
            switch (reply) {
                case Reply.Note(String line) -> store.change(lease, run -> run.report(line));
                case Reply.Reached(Milestone milestone) -> {
                    Instant now = clock.instant();
                    store.change(lease, run -> run.reached(milestone, Duration.between(start, now), now));
                }
                case Reply.Refused(String cause) -> {
                    store.change(lease, Retraining::noteRefusal);
                    throw RefusedException.invalid(cause);
                }
                case Reply.Failed(String cause) -> throw RefusedException.invalid("The training failed. " + cause);
                default -> {}
            }
        });
    }
}
