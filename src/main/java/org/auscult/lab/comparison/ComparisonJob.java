package org.auscult.lab.comparison;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.apache.commons.io.file.PathUtils;
import org.auscult.base.Queries;
import org.auscult.base.RefusedException;
import org.auscult.jobs.Job;
import org.auscult.jobs.Lease;
import org.auscult.jobs.Leases;
import org.auscult.lab.dataset.DatasetFiles;
import org.auscult.learn.data.UnusableDataException;
import org.auscult.registry.ModelStore;

/** Scores both models of a pending comparison on its version's test patients. */
@ApplicationScoped
class ComparisonJob implements Job {

    @Inject
    private Queries queries;

    @Inject
    private Leases leases;

    @Inject
    private ComparisonStore store;

    @Inject
    private ModelStore modelStore;

    @Inject
    private DatasetFiles files;

    @Override
    public String name() {
        return "comparison";
    }

    @Override
    public List<UUID> waiting(int most) {
        return queries.jpql(UUID.class, "select id from ModelComparison where state = PENDING order by requestedAt")
                .limit(most)
                .list();
    }

    @Override
    public void run(Lease lease) throws IOException {
        ModelComparison comparison = store.held(lease);
        Path folder = Files.createTempDirectory("comparison-");
        try {
            ComparisonResult result = ComparisonResult.of(
                    modelStore.bundle(comparison.getCandidate().getId()),
                    modelStore.bundle(comparison.getActive().getId()),
                    files.corporaOf(comparison.getVersion().getId(), folder),
                    share -> store.advance(lease, share));
            leases.finish(lease, () -> store.held(lease).complete(result));
        } catch (UnusableDataException e) {
            throw RefusedException.invalid("No usable test recording of "
                    + comparison.getVersion().getTitle() + " has a class that either model knows.");
        } finally {
            PathUtils.deleteDirectory(folder);
        }
    }

    @Override
    public void fail(Lease lease, String cause) {
        store.held(lease).fail(cause);
    }
}
