package org.auscult.learn.worker;

import java.nio.file.Path;
import java.util.Map;
import org.auscult.learn.network.Schedule;
import org.auscult.learn.search.Trial;

/** A request to a worker process. */
public sealed interface Order {

    /** Writes the features that trials need. */
    record Prepare(Assignment assignment, Path cache, Path trialSet) implements Order {}

    /** Runs one trial. */
    record Try(Path trialSet, Trial trial) implements Order {}

    /** Fits only the probabilities and thresholds of the assignment's starting model, scores it, and writes its bundle. */
    record Recalibrate(Assignment assignment, Path bundle) implements Order {}

    /** Trains, calibrates and scores the model, and writes its bundle. */
    record Train(Assignment assignment, Map<String, Schedule> schedules, Path bundle) implements Order {}
}
