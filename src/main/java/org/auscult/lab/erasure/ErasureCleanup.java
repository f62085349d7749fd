package org.auscult.lab.erasure;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.time.Duration;
import org.auscult.jobs.PeriodicTask;
import org.auscult.lab.imports.ErasedPatientRepository;
import org.auscult.lab.retraining.CachedFeatures;

/** Carries an erasure to this node's disk, on whichever node it was made. Cached features do not say whose they are, so all go. */
@ApplicationScoped
class ErasureCleanup implements PeriodicTask {

    @Inject
    private ErasedPatientRepository erased;

    @Override
    public Duration interval() {
        return Duration.ofSeconds(10);
    }

    @Override
    public void run() throws IOException {
        long erasures = erased.count();
        if (erasures > 0) {
            CachedFeatures.clearFor("erasure " + erasures);
        }
    }
}
