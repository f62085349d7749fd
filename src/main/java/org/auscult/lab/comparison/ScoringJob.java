package org.auscult.lab.comparison;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.apache.commons.io.file.PathUtils;
import org.auscult.base.RefusedException;
import org.auscult.jobs.Job;
import org.auscult.jobs.Lease;
import org.auscult.jobs.Leases;
import org.auscult.lab.dataset.DatasetFiles;
import org.auscult.learn.data.UnusableDataException;
import org.auscult.registry.ModelStore;

/** Writes the dataset version of a pending check or comparison to the disk, and has it scored. */
@ApplicationScoped
class ScoringJob implements Job {
    @Inject
    private ModelStore modelStore;

    @Inject
    private Leases leases;

    @Inject
    private ScoringStore store;

    @Inject
    private DatasetFiles files;

    @Override
    public String name() {
        return "scoring";
    }

    @Override
    public List<UUID> waiting(int most) {
        return store.pending(most);
    }

    /** So that a comparison need not wait for a long check. */
    @Override
    public int threads() {
        return 2;
    }

    @Override
    public void run(Lease lease) throws IOException {
        ScoringRun run = store.held(lease);
        Path folder = Files.createTempDirectory("scoring-");
        try {
            Consumer<ScoringRun> outcome = run.score(
                    model -> modelStore.bundle(model.getId()),
                    files.corporaOf(run.getVersion().getId(), folder),
                    share -> store.advance(lease, share));
            leases.finish(lease, () -> outcome.andThen(ScoringRun::finish).accept(store.held(lease)));
        } catch (UnusableDataException e) {
            throw RefusedException.invalid("No usable recording of "
                    + run.getVersion().getTitle() + " that is to be scored has a class that a model knows.");
        } finally {
            PathUtils.deleteDirectory(folder);
        }
    }

    @Override
    public void fail(Lease lease, String cause) {
        store.held(lease).fail(cause);
    }
}
