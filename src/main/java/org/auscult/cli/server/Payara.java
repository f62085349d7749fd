package org.auscult.cli.server;

import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.URI;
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
import java.util.Set;
import java.util.regex.Pattern;
import org.auscult.base.Setting;

/** The portal's process. It is a child, so that it can be stopped before the database, and by force if need be. */
final class Payara implements AutoCloseable {

    private static final Duration LONGEST_START = Duration.ofMinutes(10);

    /** The statuses after a signal that asks the JVM to end, as Ctrl-C does. */
    private static final Set<Integer> ASKED_TO_STOP = Set.of(0, 130, 143);

    private final Process process;
    private final Path log;
    private final long logStart;
    private final URI address;

    private Payara(Process process, Path log, long logStart, URI address) {
        this.process = process;
        this.log = log;
        this.logStart = logStart;
        this.address = address;
    }

    static Payara start(DataFolder folder, Database database, ListenAddress listener) throws IOException {
        Path log = folder.log("portal");
        var builder = new ProcessBuilder(command(folder, listener))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
        // In the environment and not on the command line, which every user of the machine can read.
        builder.environment().put(DatabaseUrl.VARIABLE, database.url());
        PortalMemory.tuneAllocator(builder.environment());
        Logs.rotateIfLarge(log);
        long logStart = log.toFile().length();
        Files.writeString(
                DataFolder.portalAddressFile(folder.root()), listener.address().toString());
        var portal = new Payara(builder.start(), log, logStart, listener.address());
        try {
            Files.writeString(DataFolder.portalPid(folder.root()), String.valueOf(portal.process.pid()));
            return portal;
        } catch (IOException e) {
            portal.close();
            throw e;
        }
    }

    private static List<String> command(DataFolder folder, ListenAddress listener) throws IOException {
        Path home = PayaraOptions.home();
        Path scratch = folder.newPortalScratch();
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(PayaraOptions.jvm(scratch, folder.cache()));
        // Crash reports and core dumps can hold patient data. The report stays out of the logs, and dumps are off.
        command.add("-XX:ErrorFile=" + folder.root().resolve("portal-crash.txt"));
        command.add("-XX:-CreateCoredumpOnCrash");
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

    /** After a failed deployment Payara stays up and says that it is ready, so the portal itself is asked. */
    void awaitReady() throws LaunchException, IOException, InterruptedException {
        Instant end = Instant.now().plus(LONGEST_START);
        while (process.isAlive() && Instant.now().isBefore(end)) {
            if (hasBooted()) {
                if (servesLogin()) {
                    return;
                }
                break;
            }
            Thread.sleep(250);
        }
        throw new LaunchException("The portal did not start. Its log is " + log);
    }

    private boolean hasBooted() throws IOException {
        try (InputStream lines = Files.newInputStream(log)) {
            lines.skipNBytes(logStart);
            return new String(lines.readAllBytes(), StandardCharsets.ISO_8859_1).contains(" ready in ");
        }
    }

    private boolean servesLogin() throws IOException, InterruptedException {
        try (HttpClient http = HttpClient.newBuilder()
                .proxy(HttpClient.Builder.NO_PROXY)
                .version(HttpClient.Version.HTTP_1_1)
                .build()) {
            HttpRequest login = HttpRequest.newBuilder(address.resolve("/login"))
                    .timeout(LONGEST_START)
                    .build();
            return http.send(login, HttpResponse.BodyHandlers.discarding()).statusCode() == 200;
        } catch (ConnectException neverOpened) {
            return false;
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
    }
}
