package org.auscult.cli.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.auscult.base.Setting;
import org.auscult.cli.shared.ExitStatus;
import org.auscult.learn.worker.SparkHome;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "spark", description = "Runs a part of a standalone Spark cluster for the trials of a retraining.")
public final class SparkCommand {

    @Command(name = "master", description = "Runs the master until it is stopped.")
    int master(
            @Option(names = "--port", paramLabel = "N", defaultValue = "7077", description = "Default: 7077.") int port,
            @Option(
                            names = "--page-port",
                            paramLabel = "N",
                            defaultValue = "8090",
                            description = "Of Spark's status page. Default: 8090.")
                    int pagePort)
            throws IOException, InterruptedException {
        return run(SparkHome.from(Setting.environment()).master(port, pagePort));
    }

    @Command(name = "worker", description = "Offers this machine's cores to a master until it is stopped.")
    int worker(
            @Parameters(paramLabel = "MASTER", description = "As in spark://127.0.0.1:7077.") String master,
            @Option(names = "--cores", paramLabel = "N", description = "Trials at once. Default: all cores.") @Nullable
                    Integer cores,
            @Option(names = "--work", paramLabel = "DIR", description = "For its files. Default: a temporary folder.")
                    @Nullable
                    Path work)
            throws IOException, InterruptedException {
        return run(SparkHome.from(Setting.environment())
                .worker(
                        master,
                        cores == null ? Runtime.getRuntime().availableProcessors() : cores,
                        work == null ? Files.createTempDirectory("auscult-spark") : work.toAbsolutePath()));
    }

    private static int run(ProcessBuilder command) throws IOException, InterruptedException {
        Process process = command.inheritIO().start();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            process.destroy();
            process.onExit().join();
        }));
        return process.waitFor() == 0 ? 0 : ExitStatus.REFUSED;
    }
}
