package org.auscult.lab.comparison;

import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.apache.commons.io.file.PathUtils;
import org.auscult.corpus.Corpus;
import org.auscult.jobs.Job;
import org.auscult.jobs.Lease;
import org.auscult.jobs.Leases;
import org.auscult.lab.dataset.DatasetFiles;
import org.auscult.registry.ModelStore;

/** Writes a pending run's dataset version to the disk, and has it scored. */
abstract class ScoringJob<R extends ScoringRun> implements Job {

    @Inject
    ModelStore modelStore;

    @Inject
    private Leases leases;

    @Inject
    private ScoringStore store;

    @Inject
    private DatasetFiles files;

    abstract Class<R> type();

    /**
     * Returns what stores the result.
     *
     * @param progress takes the share that is done, and throws once the run is cancelled
     */
    abstract Consumer<R> score(R run, List<Corpus> corpora, DoubleConsumer progress);

    @Override
    public List<UUID> waiting(int most) {
        return store.pending(type(), most);
    }

    @Override
    public void run(Lease lease) throws IOException {
        R run = store.held(type(), lease);
        Path folder = Files.createTempDirectory(name() + "-");
        try {
            Consumer<R> outcome = score(
                    run,
                    files.corporaOf(run.getVersion().getId(), folder),
                    share -> store.advance(type(), lease, share));
            leases.finish(lease, () -> outcome.accept(store.held(type(), lease)));
        } finally {
            PathUtils.deleteDirectory(folder);
        }
    }

    @Override
    public void fail(Lease lease, String cause) {
        store.held(type(), lease).fail(cause);
    }
}
