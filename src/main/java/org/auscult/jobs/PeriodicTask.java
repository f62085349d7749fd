package org.auscult.jobs;

import java.time.Duration;

/** Upkeep that every node repeats for itself. A run that fails is logged, and the next one still comes. */
public interface PeriodicTask {
    Duration interval();

    void run() throws Exception;
}
