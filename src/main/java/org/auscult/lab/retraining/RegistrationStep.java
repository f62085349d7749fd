package org.auscult.lab.retraining;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Named;
import java.io.IOException;
import java.nio.file.Files;
import org.auscult.jobs.Lease;
import org.auscult.learn.model.DamagedBundleException;
import org.auscult.learn.model.ModelBundle;

/** Stores the model as a candidate. Only a person makes it active. */
@Named
@Dependent
public class RegistrationStep extends RetrainingStep {

    @Override
    void work(Lease lease, Retraining run, RetrainingWorkspace workspace) throws IOException, DamagedBundleException {
        store.register(lease, ModelBundle.read(Files.readAllBytes(workspace.bundle())));
    }
}
