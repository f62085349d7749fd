package org.auscult.learn.worker;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.auscult.base.RefusedException;
import org.auscult.base.Setting;
import org.jspecify.annotations.Nullable;

/**
 * Starts Spark's processes from a folder of its libraries, none of which this process loads.
 *
 * @param address of this machine, on which they listen
 * @param secret shared by the whole cluster
 */
public record SparkHome(
        Path folder, String address, @Nullable String secret) {

    /** Where Spark itself looks for the secret. On a command line, every user of the machine could read it. */
    public static final String SECRET_VARIABLE = "_SPARK_AUTH_SECRET";

    /** What a trial needs beyond Spark's own libraries. The rest of Auscult's would clash with those. */
    private static final Pattern TRIAL_LIBRARIES =
            Pattern.compile("classes|auscult\\.jar|(api|pytorch|jna|JTransforms|JLargeArrays|iirj|jspecify)-.*\\.jar");

    /** The driver only waits, and the cluster decides how many trials run at once. */
    private static final int TRIALS_AT_ONCE = 256;

    public static SparkHome from(Map<String, String> environment) {
        Path folder = Path.of(environment.getOrDefault("SPARK_HOME", System.getProperty("auscult.spark", "")));
        if (!Files.isDirectory(folder.resolve("jars"))) {
            throw RefusedException.invalid(
                    "Spark's libraries are not in " + folder.resolve("jars") + ". Check SPARK_HOME.");
        }
        return new SparkHome(
                folder.toAbsolutePath(),
                Setting.AUSCULT_SPARK_ADDRESS.in(environment).orElse("127.0.0.1"),
                Setting.AUSCULT_SPARK_SECRET.in(environment).orElse(null));
    }

    /** A pool that sends its trials to the cluster, and with them the code that runs them. */
    public WorkerPool driver(String master, String classPath, Path scratch) {
        List<String> libraries = Launcher.entriesOf(classPath).stream()
                .filter(entry ->
                        TRIAL_LIBRARIES.matcher(new File(entry).getName()).matches())
                .toList();
        List<String> arguments = new ArrayList<>(List.of(
                "-Djava.io.tmpdir=" + scratch,
                "-Dspark.master=" + master,
                "-Dspark.driver.host=" + address,
                "org.auscult.learn.spark.SparkDriver"));
        arguments.addAll(libraries);
        return new WorkerPool(spark(libraries, arguments), 1, TRIALS_AT_ONCE);
    }

    public ProcessBuilder master(int port, int pagePort) {
        return spark(
                List.of(),
                List.of(
                        "-Dspark.master.rest.enabled=false",
                        "org.apache.spark.deploy.master.Master",
                        "--host",
                        address,
                        "--port",
                        String.valueOf(port),
                        "--webui-port",
                        String.valueOf(pagePort)));
    }

    public ProcessBuilder worker(String master, int cores, Path work) {
        return spark(
                List.of(),
                List.of(
                        // Features come from patients, so they do not stay after a search.
                        "-Dspark.worker.cleanup.enabled=true",
                        "-Dspark.worker.cleanup.appDataTtl=600",
                        "org.apache.spark.deploy.worker.Worker",
                        "--host",
                        address,
                        "--webui-port",
                        "0",
                        "--cores",
                        String.valueOf(cores),
                        "--work-dir",
                        work.toString(),
                        master));
    }

    private ProcessBuilder spark(List<String> libraries, List<String> arguments) {
        List<String> classPath = new ArrayList<>(List.of(folder.resolve("jars") + File.separator + "*"));
        classPath.addAll(libraries);
        List<String> all = new ArrayList<>(List.of(
                "-Xmx1g",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "--add-opens=java.base/java.nio=ALL-UNNAMED",
                "--add-opens=java.base/java.lang.invoke=ALL-UNNAMED",
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "-Dspark.authenticate=" + (secret != null),
                "-Dspark.network.crypto.enabled=" + (secret != null)));
        all.addAll(arguments);
        ProcessBuilder builder = Launcher.java(String.join(File.pathSeparator, classPath), all);
        builder.environment()
                .putAll(Map.of(
                        "SPARK_HOME",
                        folder.toString(),
                        "SPARK_SCALA_VERSION",
                        "2.13",
                        "SPARK_LOCAL_IP",
                        address,
                        "JAVA_HOME",
                        System.getProperty("java.home")));
        if (secret != null) {
            builder.environment().put(SECRET_VARIABLE, secret);
        }
        return builder;
    }
}
