package org.auscult.lab.retraining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.auscult.base.Node;
import org.auscult.base.Setting;
import org.auscult.jobs.Lease;
import org.auscult.learn.worker.Launcher;
import org.auscult.learn.worker.SparkHome;
import org.auscult.learn.worker.WorkerPool;

/** One job's files on this node, and the processes that work on them. All of it can be made again. */
record RetrainingWorkspace(Path folder) {

    /** Each worker takes about a gigabyte. */
    private static final int MOST_WORKERS_BY_DEFAULT = 4;

    static RetrainingWorkspace of(Lease lease) {
        return new RetrainingWorkspace(Node.scratch().resolve("retraining-" + lease.token()));
    }

    static int workers() {
        return Setting.AUSCULT_WORKERS
                .numberIn(Setting.environment(), 999)
                .orElse(Math.min(MOST_WORKERS_BY_DEFAULT, Runtime.getRuntime().availableProcessors()));
    }

    static Optional<String> sparkMaster() {
        return Setting.AUSCULT_SPARK_MASTER.in(Setting.environment());
    }

    WorkerPool localPool() throws IOException {
        return Launcher.workers(Node.classPath(), folder, workers());
    }

    WorkerPool trialPool() throws IOException {
        Optional<String> master = sparkMaster();
        return master.isPresent()
                ? SparkHome.from(Setting.environment()).driver(master.get(), Node.classPath(), folder)
                : localPool();
    }

    Path audio() {
        return folder.resolve("audio");
    }

    Path assignment() {
        return folder.resolve("assignment.json");
    }

    Path startBundle() {
        return folder.resolve("start.auscult");
    }

    Path trialSet() {
        return folder.resolve("trials.zip");
    }

    Path bundle() {
        return folder.resolve("model.auscult");
    }
}
