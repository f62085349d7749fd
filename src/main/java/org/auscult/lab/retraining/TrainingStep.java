package org.auscult.lab.retraining;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Named;
import java.io.IOException;
import java.nio.file.Files;
import org.auscult.jobs.Lease;
import org.auscult.learn.Json;
import org.auscult.learn.worker.Assignment;
import org.auscult.learn.worker.Order;

/** Trains with the winning settings, calibrates, refits, and scores the test patients once. */
@Named
@Dependent
public class TrainingStep extends RetrainingStep {

    @Override
    void work(Lease lease, Retraining run, RetrainingWorkspace workspace) throws IOException, InterruptedException {
        store.change(lease, held -> held.enter(Stage.TRAINING));
        Assignment assignment = Json.read(Files.readString(workspace.assignment()), Assignment.class);
        carryOut(new Order.Train(assignment, run.getWinners(), workspace.bundle()), lease);
    }
}
