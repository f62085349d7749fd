package org.auscult.lab.retraining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.auscult.base.RefusedException;
import org.auscult.learn.worker.Crew;
import org.auscult.learn.worker.Launcher;
import org.auscult.learn.worker.SparkHome;

/** One job's files on this node, and the processes that work on them. All of it can be made again. */
record RetrainingWorkspace(Path folder) {

    /** Each worker takes about a gigabyte. */
    private static final int MOST_WORKERS_BY_DEFAULT = 4;

    static RetrainingWorkspace of(Lease lease) {
        return new RetrainingWorkspace(Path.of(System.getProperty("java.io.tmpdir"), "retraining-" + lease.token()));
    }

    static int workers() {
        String setting = System.getenv("AUSCULT_WORKERS");
        if (setting == null) {
            return Math.min(MOST_WORKERS_BY_DEFAULT, Runtime.getRuntime().availableProcessors());
        }
        if (!setting.matches("[1-9]\\d{0,2}")) {
            throw RefusedException.invalid("AUSCULT_WORKERS must be a number from 1 to 999, not \"" + setting + "\".");
        }
        return Integer.parseInt(setting);
    }

    static Optional<String> sparkMaster() {
        return Optional.ofNullable(System.getenv("AUSCULT_SPARK_MASTER")).filter(master -> !master.isBlank());
    }

    Crew localCrew() throws IOException {
        return Launcher.workers(classPath(), folder, workers());
    }

    Crew trialCrew() throws IOException {
        Optional<String> master = sparkMaster();
        return master.isPresent()
                ? SparkHome.from(System.getenv()).driver(master.get(), classPath(), folder)
                : localCrew();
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

    /** The launcher's, since the portal's own classes are inside a WAR. */
    private static String classPath() throws IOException {
        return Files.readString(Path.of(System.getProperty("auscult.classpath")));
    }
}
