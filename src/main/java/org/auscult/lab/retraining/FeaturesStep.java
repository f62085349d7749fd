package org.auscult.lab.retraining;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.IOException;
import java.nio.file.Files;
import java.util.UUID;
import org.auscult.jobs.Lease;
import org.auscult.lab.dataset.DatasetFiles;
import org.auscult.lab.dataset.DatasetVersion;
import org.auscult.learn.Json;
import org.auscult.learn.worker.Assignment;
import org.auscult.learn.worker.Order;
import org.auscult.registry.ModelStore;

/** Takes the dataset out of the database, and computes the features that the trials share. */
@Named
@Dependent
public class FeaturesStep extends RetrainingStep {

    @Inject
    private DatasetFiles datasets;

    @Inject
    private ModelStore modelStore;

    @Override
    void work(Lease lease, Retraining run, RetrainingWorkspace workspace) throws IOException, InterruptedException {
        store.change(lease, held -> held.enter(Stage.FEATURES));
        DatasetVersion version = run.getDatasetVersion();
        RetrainingSettings settings = run.getSettings();
        UUID start = settings.startModelId();
        var assignment = new Assignment(
                datasets.corporaOf(version.getId(), Files.createDirectories(workspace.audio())),
                version.getTask(),
                version.getTarget(),
                settings.design(),
                start == null
                        ? null
                        : Files.write(
                                workspace.startBundle(),
                                modelStore.bundle(start).toBytes()),
                settings.segmentsPerEpoch(),
                settings.seed());
        Files.writeString(workspace.assignment(), Json.write(assignment));
        if (run.needsSearch()) {
            carryOut(new Order.Prepare(assignment, CachedFeatures.folder(), workspace.trialSet()), lease);
        }
    }
}
