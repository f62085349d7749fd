package org.auscult.jobs;

import jakarta.batch.api.AbstractBatchlet;
import jakarta.batch.runtime.context.JobContext;
import jakarta.inject.Inject;

/** A step of a job that {@link BatchJobs} started. It is stopped when its lease ends, and leaves failures to the one rule for all work. */
public abstract class LeasedStep extends AbstractBatchlet {

    @Inject
    private JobContext job;

    @Inject
    private BatchJobs batchJobs;

    protected abstract void work(Lease lease) throws Exception;

    @Override
    public String process() {
        BatchJobs.Run run = batchJobs.runOf(job.getProperties().getProperty(BatchJobs.PARAMETER));
        run.lease().whenEnded(this::stop);
        try {
            work(run.lease());
            return "DONE";
        } catch (Exception | Error e) {
            run.failure().set(e instanceof Exception exception ? exception : new IllegalStateException(e));
            return "OVER";
        } finally {
            stop();
        }
    }

    /** Frees what the step holds. It may be called more than once, and from any thread. */
    @Override
    public void stop() {}
}
