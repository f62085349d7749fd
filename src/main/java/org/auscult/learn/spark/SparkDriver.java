package org.auscult.learn.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.spi.ToolProvider;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.auscult.learn.Json;
import org.auscult.learn.search.Outcome;
import org.auscult.learn.worker.Launcher;
import org.auscult.learn.worker.Order;
import org.auscult.learn.worker.Reply;
import org.auscult.learn.worker.SparkHome;
import org.auscult.learn.worker.WorkerLoop;
import org.jspecify.annotations.Nullable;

/** A worker that makes each trial a job on a cluster. Spark runs it again elsewhere if its machine is lost. */
public final class SparkDriver {

    private final SparkConf settings;
    private final Set<Path> shared = new HashSet<>();
    private @Nullable JavaSparkContext cluster;

    private SparkDriver(SparkConf settings) {
        this.settings = settings;
    }

    /** The arguments are the libraries that the cluster needs to run a trial. */
    public static void main(String[] libraries) throws IOException {
        WorkerLoop.serve(new SparkDriver(settings(libraries))::handle);
    }

    private static SparkConf settings(String[] libraries) throws IOException {
        List<String> jars = new ArrayList<>();
        for (String library : libraries) {
            jars.add(asJar(Path.of(library)).toString());
        }
        SparkConf settings = new SparkConf()
                .setAppName("Auscult")
                .setJars(jars.toArray(String[]::new))
                .set("spark.ui.enabled", "false")
                .set("spark.log.level", "WARN")
                // libtorch has one seed for a process, so each core gets an executor of its own.
                .set("spark.executor.cores", "1")
                .set("spark.executor.extraJavaOptions", "--enable-native-access=ALL-UNNAMED -XX:+UseSerialGC");
        Launcher.ENVIRONMENT.forEach(settings::setExecutorEnv);
        String secret = System.getenv(SparkHome.SECRET_VARIABLE);
        return secret == null ? settings : settings.set("spark.authenticate.secret", secret);
    }

    private static Path asJar(Path library) throws IOException {
        if (!Files.isDirectory(library)) {
            return library;
        }
        Path jar = Files.createTempDirectory("spark").resolve("auscult.jar");
        ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(System.err, System.err, "-c0f", jar.toString(), "-C", library.toString(), ".");
        return jar;
    }

    private Reply handle(Order order, Consumer<Reply> progress) {
        if (!(order instanceof Order.Try attempt)) {
            return new Reply.Refused("Only trials run on Spark.");
        }
        try {
            String outcome = clusterWith(attempt.trialSet())
                    .parallelize(List.of(Json.write(attempt.trial())), 1)
                    .map(new SparkTrial(attempt.trialSet().getFileName().toString()))
                    .collect()
                    .getFirst();
            return new Reply.Tried(Json.read(outcome, Outcome.class));
        } catch (Exception e) {
            if (isConnected()) {
                throw e;
            }
            return new Reply.Refused("The Spark master " + settings.get("spark.master")
                    + " cannot be used. Check that it runs, and that its version and secret are the portal's.");
        }
    }

    private synchronized boolean isConnected() {
        return cluster != null && !cluster.sc().isStopped();
    }

    private synchronized JavaSparkContext clusterWith(Path trialSet) {
        if (cluster == null) {
            cluster = new JavaSparkContext(settings);
        }
        if (shared.add(trialSet)) {
            cluster.addFile(trialSet.toString());
        }
        return cluster;
    }
}
