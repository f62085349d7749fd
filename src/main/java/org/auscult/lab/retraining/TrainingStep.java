package org.auscult.lab.retraining;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.UUID;
import org.auscult.corpus.Corpus;
import org.auscult.jobs.Lease;
import org.auscult.lab.dataset.DatasetFiles;
import org.auscult.learn.Json;
import org.auscult.learn.worker.Assignment;
import org.auscult.learn.worker.Order;

/** Trains with the winning settings, calibrates, refits, and scores the test patients once. */
@Named
@Dependent
public class TrainingStep extends RetrainingStep {

    @Inject
    private DatasetFiles datasets;

    /** A patient can withdraw consent at any time. If that happens during the training, it starts over without them. */
    @Override
    void work(Lease lease, Retraining run, RetrainingWorkspace workspace) throws IOException, InterruptedException {
        UUID version = run.getDatasetVersion().getId();
        Assignment all = Json.read(Files.readString(workspace.assignment()), Assignment.class);
        List<Corpus> usable = datasets.stillUsable(version, all.corpora());
        List<Corpus> used;
        do {
            used = usable;
            store.change(lease, held -> held.enter(Stage.TRAINING));
            carryOut(
                    run.getSettings().improvement() == Improvement.RECALIBRATE
                            ? new Order.Recalibrate(all.with(used), workspace.bundle())
                            : new Order.Train(all.with(used), run.schedules(), workspace.bundle()),
                    lease);
            usable = datasets.stillUsable(version, used);
        } while (!usable.equals(used));
    }
}
