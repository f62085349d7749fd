package org.auscult.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.auscult.cli.server.PayaraOptions;
import org.auscult.learn.analysis.Analysis;

/** Auscult as its users run it: {@code serve} in a process of its own, and other commands beside it. */
final class Portal implements AutoCloseable {

    static final Duration PATIENCE = Duration.ofMinutes(5);

    /** Among the settings, options for the launcher's JVM that it does not hand on to the portal's. */
    static final String LAUNCHER_OPTIONS = "LAUNCHER_OPTIONS";

    static final String PASSPHRASE = "the tests' own passphrase";

    record Outcome(int status, String out, String err) {}

    private final List<String> entrance;
    private final Map<String, String> settings;
    private final Path data;
    private final Path output;
    private final Process process;
    private final int port;

    /**
     * Does not wait for it.
     *
     * @param entrance what goes before every command
     * @param settings environment variables of every command
     */
    Portal(List<String> entrance, Map<String, String> settings, Path data, int port, String... options)
            throws IOException {
        this.entrance = entrance;
        this.settings = settings;
        this.data = data;
        this.port = port;
        this.output = Files.createTempFile(data.getParent(), "serve", ".txt");
        ProcessBuilder serve = beside("serve", "--port", String.valueOf(port));
        serve.command().addAll(List.of(options));
        this.process =
                serve.redirectErrorStream(true).redirectOutput(output.toFile()).start();
    }

    static Portal serve(Path data, int port, String... options) throws IOException {
        return serve(Map.of(), data, port, options);
    }

    static Portal serve(Map<String, String> settings, Path data, int port, String... options) throws IOException {
        var portal = new Portal(List.of(), settings, data, port, options);
        portal.awaitReady();
        return portal;
    }

    Portal serveAgain() throws IOException {
        return serve(settings, data, port);
    }

    /** Does not wait for it. */
    Portal startAgain() throws IOException {
        return new Portal(entrance, settings, data, port);
    }

    void awaitReady() throws IOException {
        try {
            await().atMost(PATIENCE).until(() -> printed().contains("is ready") || !process.isAlive());
            assertThat(printed()).contains("is ready at " + address());
        } catch (RuntimeException | AssertionError e) {
            close();
            throw e;
        }
    }

    /** A data folder under target/, where its logs can be read after a failure. */
    static Path newFolder() throws IOException {
        return Files.createTempDirectory(
                        Files.createDirectories(Path.of("target", "portals").toAbsolutePath()), "")
                .resolve("data");
    }

    /** Below the range from which the system gives ports to clients, which could take it before the server has started. */
    static int freePort() throws IOException {
        while (true) {
            int port = ThreadLocalRandom.current().nextInt(10_000, 32_768);
            try (var socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
                return socket.getLocalPort();
            } catch (BindException taken) {
                // Another is tried.
            }
        }
    }

    static Outcome run(String... arguments) throws IOException, InterruptedException {
        return run(Map.of(), arguments);
    }

    static Outcome run(Map<String, String> settings, String... arguments) throws IOException, InterruptedException {
        return run(command(settings, arguments));
    }

    /** Runs a command on this portal's data, and returns its result. */
    String succeed(String... arguments) throws IOException, InterruptedException {
        Outcome outcome = run(beside(arguments));
        assertThat(outcome.status()).as(outcome.err()).isZero();
        return outcome.out().strip();
    }

    private ProcessBuilder beside(String... arguments) {
        ProcessBuilder command = command(settings, arguments);
        command.command().addAll(0, entrance);
        command.command().addAll(List.of("--data", data.toString()));
        return command;
    }

    private static Outcome run(ProcessBuilder command) throws IOException, InterruptedException {
        Path err = Files.createTempFile("auscult", ".txt");
        try {
            Process process = command.redirectError(err.toFile()).start();
            String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Outcome(process.waitFor(), out, Files.readString(err));
        } finally {
            Files.delete(err);
        }
    }

    private static ProcessBuilder command(Map<String, String> settings, String... arguments) {
        String quickStart = "-XX:TieredStopAtLevel=1";
        var builder = new ProcessBuilder(new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                quickStart,
                "-XX:+UseSerialGC",
                // The unit tests verify these classes, which cannot be archived while they are in folders.
                "-XX:+UnlockDiagnosticVMOptions",
                "-XX:-BytecodeVerificationRemote",
                "--enable-native-access=ALL-UNNAMED",
                "-Dauscult.archives=" + Path.of("target").toAbsolutePath(),
                "-Dauscult.server=" + PayaraOptions.home(),
                "org.auscult.cli.Auscult")));
        builder.command().addAll(List.of(arguments));
        if (settings.containsKey(LAUNCHER_OPTIONS)) {
            builder.command().addAll(1, List.of(settings.get(LAUNCHER_OPTIONS).split(" (?=-)", -1)));
        }
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        // Never a developer's real database or address.
        builder.environment().keySet().removeIf(name -> name.startsWith("AUSCULT_"));
        builder.environment().put("AUSCULT_JAVA_OPTS", quickStart);
        builder.environment().put("AUSCULT_LOG_DETAILS", "true");
        builder.environment().put("AUSCULT_BACKUP_PASSPHRASE", PASSPHRASE);
        builder.environment().putAll(settings);
        return builder;
    }

    URI address() {
        return URI.create("http://" + settings.getOrDefault("AUSCULT_BIND", "127.0.0.1") + ":" + port);
    }

    Path data() {
        return data;
    }

    String printed() throws IOException {
        return Files.readString(output);
    }

    /** The first group of the pattern in what {@code serve} printed. */
    String printed(String pattern) throws IOException {
        return Pattern.compile(pattern)
                .matcher(printed())
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    Client addUser(String name, String role) throws IOException, InterruptedException {
        Outcome added = run(beside("user", "add", name, "--role", role, "--token"));
        assertThat(added.out()).as(added.err()).matches("\\w+\n");
        return new Client(address(), added.out().strip());
    }

    String databaseUrl() throws IOException {
        return Files.readString(data.resolve("run/database-url"));
    }

    /** Puts a known result in place of the real one, so that a test of the pages does not depend on the models. */
    void pretend(String recordingId, Analysis analysis) throws IOException, SQLException {
        try (Connection connection = DriverManager.getConnection(databaseUrl());
                PreparedStatement sql = connection.prepareStatement(
                        "update recording_analysis set state = 'DONE', json = ? where recording_id = ?::uuid")) {
            sql.setString(1, analysis.toJson());
            sql.setString(2, recordingId);
            assertThat(sql.executeUpdate()).isOne();
        }
    }

    /** As a crash would. The portal and PostgreSQL are left behind. */
    void killLauncher() {
        process.destroyForcibly().onExit().join();
    }

    void killPortal() throws IOException {
        kill(data.resolve("run/portal.pid"));
    }

    void killPostgres() throws IOException {
        kill(data.resolve("postgres/postmaster.pid"));
    }

    /** Sends SIGKILL to the process that the file names, and to its children. */
    static void kill(Path pidFile) throws IOException {
        processIn(pidFile).ifPresent(parent -> {
            List<ProcessHandle> all =
                    Stream.concat(Stream.of(parent), parent.descendants()).toList();
            all.forEach(ProcessHandle::destroyForcibly);
            await().atMost(PATIENCE)
                    .until(() ->
                            all.stream().allMatch(each -> each.info().command().isEmpty()));
        });
    }

    boolean hasWorkers() throws IOException {
        return processIn(data.resolve("run/portal.pid"))
                .orElseThrow()
                .children()
                .findAny()
                .isPresent();
    }

    private static Optional<ProcessHandle> processIn(Path pidFile) throws IOException {
        return Files.exists(pidFile)
                ? Files.readAllLines(pidFile).stream().findFirst().flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)))
                : Optional.empty();
    }

    boolean isRunning() {
        return process.isAlive();
    }

    int stop() {
        process.destroy();
        return process.onExit().join().exitValue();
    }

    @Override
    public void close() {
        stop();
    }
}
