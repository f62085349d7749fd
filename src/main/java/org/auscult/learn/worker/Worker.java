package org.auscult.learn.worker;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.auscult.learn.data.Dataset;
import org.auscult.learn.model.DamagedBundleException;
import org.auscult.learn.network.Schedule;
import org.auscult.learn.search.Trial;
import org.auscult.learn.training.Checkpoints;
import org.auscult.learn.training.Milestone;
import org.auscult.learn.training.Options;
import org.auscult.learn.training.Training;
import org.auscult.learn.training.TrainingProgress;
import org.auscult.learn.training.TrialRun;
import org.auscult.learn.training.TrialSetWriter;

/** The process that trains on this machine. */
public final class Worker {

    private Worker() {}

    public static void main(String[] args) throws IOException {
        WorkerLoop.serve(Worker::handle);
    }

    private static Reply handle(Order order, Consumer<Reply> progress) throws IOException, DamagedBundleException {
        Consumer<String> notes = text -> progress.accept(new Reply.Note(text));
        return switch (order) {
            case Order.Prepare(Assignment assignment, Path cache, Path trialSet) -> {
                Options options = assignment.options(Map.of(), true);
                try (Dataset dataset = assignment.load(options, notes)) {
                    TrialSetWriter.write(dataset, options, cache, trialSet, notes);
                }
                yield new Reply.Done();
            }
            case Order.Try(Path trialSet, Trial trial) ->
                new Reply.Tried(TrialRun.of(trialSet, trial, epoch -> progress.accept(new Reply.Learned(epoch))));
            case Order.Train(Assignment assignment, Map<String, Schedule> schedules, Path bundle) -> {
                Options options = assignment.options(schedules, true);
                try (Dataset dataset = assignment.load(options, notes)) {
                    Files.write(
                            bundle,
                            Training.run(dataset, options, 1, Checkpoints.NONE, milestonesTo(progress))
                                    .toBytes());
                }
                yield new Reply.Done();
            }
            case Order.Recalibrate(Assignment assignment, Path bundle) -> {
                Options options = assignment.options(Map.of(), false);
                try (Dataset dataset = assignment.loadForStartingModel(notes)) {
                    Files.write(
                            bundle,
                            Training.recalibrate(dataset, options, milestonesTo(progress))
                                    .toBytes());
                }
                yield new Reply.Done();
            }
        };
    }

    private static TrainingProgress milestonesTo(Consumer<Reply> progress) {
        return new TrainingProgress() {
            @Override
            public void accept(String line) {
                // The losses of each epoch are in the model's card.
            }

            @Override
            public void reached(Milestone milestone) {
                progress.accept(new Reply.Reached(milestone));
            }
        };
    }
}
