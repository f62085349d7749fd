package org.auscult.lab.imports;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.UUID;
import org.auscult.jobs.BatchJobs;
import org.auscult.jobs.Job;
import org.auscult.jobs.Lease;

/** Runs the batch job {@code import} for each import that has a preview to make or files to store. */
@ApplicationScoped
class ImportJob implements Job {

    @Inject
    private ImportStore store;

    @Inject
    private BatchJobs batchJobs;

    @Override
    public String name() {
        return "import";
    }

    @Override
    public List<UUID> waiting(int most) {
        return store.working(most);
    }

    @Override
    public void run(Lease lease) throws Exception {
        batchJobs.run("import", lease);
    }

    @Override
    public void fail(Lease lease, String cause) {
        store.interrupt(lease, cause);
    }

    /** So that a preview need not wait for a large import. */
    @Override
    public int threads() {
        return 4;
    }

    @Override
    public boolean canFillDisk() {
        return true;
    }
}
