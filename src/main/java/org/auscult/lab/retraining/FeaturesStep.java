package org.auscult.lab.retraining;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.auscult.corpus.Corpus;
import org.auscult.jobs.Lease;
import org.auscult.lab.dataset.DatasetFiles;
import org.auscult.lab.dataset.DatasetVersion;
import org.auscult.learn.Json;
import org.auscult.learn.model.ModelBundle;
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
        List<Corpus> corpora = datasets.corporaOf(version.getId(), Files.createDirectories(workspace.audio()));
        Path startBundle = null;
        if (start != null) {
            ModelBundle bundle = modelStore.bundle(start);
            startBundle = Files.write(workspace.startBundle(), bundle.toBytes());
            if (run.isImprovement()) {
                corpora =
                        corpora.stream().map(ModelClasses.of(bundle)::renamedIn).toList();
            }
        }
        var assignment = new Assignment(
                corpora,
                version.getTask(),
                version.getTarget(),
                settings.design(),
                startBundle,
                settings.segmentsPerEpoch(),
                settings.seed());
        Files.writeString(workspace.assignment(), Json.write(assignment));
        if (run.needsSearch()) {
            carryOut(new Order.Prepare(assignment, CachedFeatures.folder(), workspace.trialSet()), lease);
        }
    }
}
