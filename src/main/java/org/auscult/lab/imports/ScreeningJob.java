package org.auscult.lab.imports;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.List;
import java.util.UUID;
import org.auscult.corpus.Corpus;
import org.auscult.corpus.UnreadableCorpusException;
import org.auscult.jobs.Job;
import org.auscult.jobs.Lease;

/** Screens each waiting import after an erasure. One that is at work leaves erased patients out by itself. */
@ApplicationScoped
class ScreeningJob implements Job {

    @Inject
    private ImportStore store;

    @Inject
    private ErasureScreening screening;

    @Inject
    private ErasedPatientRepository erased;

    @Override
    public String name() {
        return "search for erased patients";
    }

    @Override
    public List<UUID> waiting(int most) {
        return store.unscreened(erased.count(), most);
    }

    @Override
    public void run(Lease lease) throws IOException {
        long erasures = erased.count();
        DatasetImport before = store.held(lease);
        try (var workspace = new ImportWorkspace()) {
            try {
                Corpus left = screening.screen(lease, workspace);
                boolean outdated = before.getState() == ImportState.PREVIEWED
                        && store.held(lease).getLeftOut() > before.getLeftOut();
                store.screened(lease, erasures, outdated ? workspace.summarise(left) : null);
            } catch (UnreadableCorpusException e) {
                if (before.getState() == ImportState.RECEIVING
                        && store.held(lease).getLeftOut() == before.getLeftOut()) {
                    // Some of its files may be still to come. Its preview screens it again.
                    store.screened(lease, erasures, null);
                } else {
                    store.end(lease, ImportState.REFUSED, workspace.asSent(String.valueOf(e.getMessage())));
                }
            }
        }
    }

    @Override
    public void fail(Lease lease, String cause) {
        store.dropUnscreened(lease.work(), cause);
    }
}
