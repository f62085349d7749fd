package org.auscult.lab.retraining;

import jakarta.batch.api.Batchlet;
import jakarta.batch.runtime.context.JobContext;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.auscult.base.Outage;
import org.auscult.base.RefusedException;
import org.auscult.learn.data.UnusableDataException;
import org.auscult.learn.worker.Crew;
import org.auscult.learn.worker.Order;
import org.auscult.learn.worker.Reply;
import org.jspecify.annotations.Nullable;

/** A step of the job. It records why it failed, and kills its workers when it is stopped. */
abstract class RetrainingStep implements Batchlet {

    @Inject
    RetrainingStore store;

    @Inject
    private JobContext job;

    private @Nullable Crew crew;
    private boolean stopped;

    abstract void work(Lease lease, Retraining run, RetrainingWorkspace workspace) throws Exception;

    @Override
    public String process() throws Exception {
        Lease lease = Lease.from(job.getProperties());
        try {
            work(lease, store.held(lease), RetrainingWorkspace.of(lease));
            return "DONE";
        } catch (CancellationException e) {
            return "OVER";
        } catch (UnusableDataException | RefusedException e) {
            store.fail(lease, String.valueOf(e.getMessage()));
            return "OVER";
        } catch (Exception e) {
            // Without the database the lease runs out, and a new job goes on from the stored trials.
            if (!Outage.DATABASE_AWAY.explains(e)) {
                store.fail(
                        lease,
                        Outage.DISK_FULL.explains(e)
                                ? "The server's disk is full. Resume when there is room."
                                : "An unexpected fault, which the portal's log describes: " + e);
            }
            throw e;
        } finally {
            stop();
        }
    }

    @Override
    public synchronized void stop() {
        stopped = true;
        if (crew != null) {
            crew.close();
        }
    }

    synchronized Crew own(Crew started) {
        crew = started;
        if (stopped) {
            started.close();
        }
        return started;
    }

    /** Has one local worker carry an order out, and shows what it reports. */
    void carryOut(Order order, Lease lease) throws IOException, InterruptedException {
        own(RetrainingWorkspace.of(lease).localCrew()).run(List.of(order), (reply, number) -> {
            switch (reply) {
                case Reply.Note(String line) -> store.change(lease, run -> run.report(line));
                case Reply.Refused(String cause) -> throw RefusedException.invalid(cause);
                case Reply.Failed(String cause) -> throw RefusedException.invalid("The training failed. " + cause);
                default -> {}
            }
        });
    }
}
