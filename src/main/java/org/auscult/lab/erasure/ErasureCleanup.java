package org.auscult.lab.erasure;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.auscult.jobs.PeriodicTask;
import org.auscult.lab.imports.ErasedPatientRepository;
import org.auscult.lab.retraining.CachedFeatures;

/**
 * Follows up the erasures of any node. It erases the imported recordings that a screening has since found to be a patient's, or that an
 * earlier release let in. Cached features do not say whose they are, so all on this node's disk go.
 */
@ApplicationScoped
class ErasureCleanup implements PeriodicTask {

    @Inject
    private ErasedPatientRepository erased;

    @Inject
    private ImportedCopies copies;

    private volatile long hashesSeen;

    /** A bean of its own, so that its transaction begins with the lock. */
    @ApplicationScoped
    static class ImportedCopies {

        @Inject
        private FrozenVersionRepository versions;

        @Inject
        private Eraser eraser;

        /** Without the lock, which would hold everyone up for nothing. */
        public boolean areGone() {
            return eraser.importedCopies().isEmpty() && !versions.anyLacksItsHash();
        }

        /** Returns false if they have to wait for the end of a retraining. */
        @Transactional
        public boolean erase() {
            versions.lockForErasure();
            List<UUID> recordings = eraser.importedCopies();
            if (versions.areBeingTrainedOn(recordings)) {
                return false;
            }
            eraser.eraseImported(recordings);
            return true;
        }
    }

    @Override
    public Duration interval() {
        return Duration.ofSeconds(10);
    }

    @Override
    public void run() throws IOException {
        long hashes = erased.count();
        if (hashes > 0) {
            CachedFeatures.clearFor("erasure " + hashes);
        }
        if (hashes != hashesSeen && (copies.areGone() || copies.erase())) {
            hashesSeen = hashes;
        }
    }
}
