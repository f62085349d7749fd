package org.auscult.lab.retraining;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.apache.commons.io.file.PathUtils;
import org.auscult.jobs.BatchJobs;
import org.auscult.jobs.Job;
import org.auscult.jobs.Lease;

/** Runs the batch job {@code retraining} for the oldest unfinished retraining. */
@ApplicationScoped
class RetrainingJob implements Job {

    @Inject
    private RetrainingStore store;

    @Inject
    private BatchJobs batchJobs;

    @Override
    public String name() {
        return "retraining";
    }

    @Override
    public List<UUID> waiting(int most) {
        return store.unfinished(most);
    }

    @Override
    public void run(Lease lease) throws Exception {
        store.begin(lease);
        Path folder = Files.createDirectories(RetrainingWorkspace.of(lease).folder());
        try {
            batchJobs.run("retraining", lease);
        } finally {
            PathUtils.deleteDirectory(folder);
        }
    }

    @Override
    public void fail(Lease lease, String cause) {
        store.fail(lease, cause);
    }

    @Override
    public boolean canFillDisk() {
        return true;
    }
}
