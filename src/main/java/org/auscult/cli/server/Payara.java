package org.auscult.cli.server;

import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import org.auscult.base.Node;
import org.auscult.base.Setting;

/** The portal's process. It is a child, so that it can be stopped before the database, and by force if need be. */
final class Payara implements AutoCloseable {

    private static final Duration LONGEST_START = Duration.ofMinutes(10);
    private static final Duration LONGEST_ANSWER = Duration.ofMinutes(2);

    /** The statuses after a signal that asks the JVM to end, as Ctrl-C does. */
    private static final Set<Integer> ASKED_TO_STOP = Set.of(0, 130, 143);

    private final String launch = UUID.randomUUID().toString();
    private final QuickStart quickStart = new QuickStart();
    private final ListenAddress listener;
    private final Path addressFile;
    private final Path log;
    private final long logStart;
    private final Process process;

    private Payara(DataFolder folder, Database database, ListenAddress listener) throws IOException {
        this.listener = listener;
        addressFile = Node.addressFileIn(folder.root());
        Files.deleteIfExists(addressFile);
        log = folder.log("portal");
        var builder = new ProcessBuilder(command(folder, listener))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
        // In the environment and not on the command line, which every user of the machine can read.
        builder.environment().put(DatabaseUrl.VARIABLE, database.url());
        builder.environment().put(Node.LAUNCH, launch);
        PortalMemory.tuneAllocator(builder.environment());
        Logs.rotateIfLarge(log);
        logStart = log.toFile().length();
        process = builder.start();
    }

    static Payara start(DataFolder folder, Database database, ListenAddress listener) throws IOException {
        var portal = new Payara(folder, database, listener);
        try {
            Files.writeString(DataFolder.portalPid(folder.root()), String.valueOf(portal.process.pid()));
            return portal;
        } catch (IOException e) {
            portal.close();
            throw e;
        }
    }

    private List<String> command(DataFolder folder, ListenAddress listener) throws IOException {
        Path home = PayaraOptions.home();
        Path scratch = folder.newPortalScratch();
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(PayaraOptions.jvm(scratch, folder.cache()));
        command.add("-Dauscult.data=" + folder.root());
        // Crash reports and core dumps can hold patient data. The report stays out of the logs, and dumps are off.
        command.add("-XX:ErrorFile=" + folder.root().resolve("portal-crash.txt"));
        command.add("-XX:-CreateCoredumpOnCrash");
        command.addAll(quickStart.jvmOptions(scratch));
        command.addAll(PortalMemory.optionsWith(Pattern.compile("\\s+")
                .splitAsStream(
                        Setting.AUSCULT_JAVA_OPTS.in(Setting.environment()).orElse(""))
                .filter(option -> !option.isEmpty())
                .toList()));
        command.addAll(TrustStore.jvmOptions(scratch));
        command.addAll(List.of("-jar", home.resolve("payara-micro.jar").toString()));
        command.addAll(PayaraOptions.serverOpeningLate(scratch, listener.host().getHostAddress()));
        command.addAll(List.of(
                "--port",
                String.valueOf(listener.port()),
                "--contextroot",
                "/",
                "--deploy",
                home.resolve("auscult.war").toString()));
        return command;
    }

    /**
     * Payara stays up and says that it is ready after a failed deployment, and when another program has taken its port. So the
     * portal itself is asked, and only then do commands learn the address to which they send their tokens.
     */
    void awaitReady() throws LaunchException, IOException, InterruptedException {
        Instant end = Instant.now().plus(LONGEST_START);
        while (process.isAlive() && Instant.now().isBefore(end)) {
            if (hasBooted()) {
                if (pageAt("/health/live").filter(page -> page.contains(launch)).isPresent()
                        && pageAt("/login").isPresent()) {
                    Files.writeString(addressFile, listener.address().toString());
                    quickStart.portalIsReady();
                    return;
                }
                break;
            }
            Thread.sleep(100);
        }
        close();
        listener.requireFree();
        throw new LaunchException("The portal did not start. Its log is " + log);
    }

    private boolean hasBooted() throws IOException {
        try (InputStream lines = Files.newInputStream(log)) {
            lines.skipNBytes(logStart);
            return new String(lines.readAllBytes(), StandardCharsets.ISO_8859_1).contains(" ready in ");
        }
    }

    /** Empty unless the answer is 200. */
    private Optional<String> pageAt(String path) throws InterruptedException {
        try (HttpClient http = HttpClient.newBuilder()
                .proxy(HttpClient.Builder.NO_PROXY)
                .version(HttpClient.Version.HTTP_1_1)
                .build()) {
            HttpRequest request = HttpRequest.newBuilder(listener.address().resolve(path))
                    .timeout(LONGEST_ANSWER)
                    .build();
            return Optional.of(http.send(request, HttpResponse.BodyHandlers.ofString()))
                    .filter(answer -> answer.statusCode() == 200)
                    .map(HttpResponse::body);
        } catch (IOException noAnswer) {
            return Optional.empty();
        }
    }

    boolean wasAskedToStop() {
        return !process.isAlive() && ASKED_TO_STOP.contains(status());
    }

    boolean hasCrashed() {
        return !process.isAlive() && !ASKED_TO_STOP.contains(status());
    }

    int status() {
        return process.exitValue();
    }

    @Override
    public void close() {
        Orphans.stop(process.toHandle());
        Closing.quietly(quickStart::portalHasEnded);
    }
}
