package org.auscult.cli.server;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Ends a server that outlived its launcher. */
final class Orphans {

    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private Orphans() {}

    static void end(Path pidFile, Path folder) throws IOException {
        find(pidFile, folder.toString()).ifPresent(Orphans::stop);
    }

    /**
     * Payara answers without a body while it shuts down, so it is killed instead, and clients get no connection. Like
     * any crash, that loses nothing that was acknowledged.
     */
    static void kill(Path pidFile, Path folder) throws IOException {
        find(pidFile, folder.toString()).ifPresent(Orphans::kill);
    }

    /** Process ids are reused, so the process must also have the given mark on its command line. */
    static Optional<ProcessHandle> find(Path pidFile, String mark) throws IOException {
        try {
            return Files.readAllLines(pidFile, StandardCharsets.ISO_8859_1).stream()
                    .limit(1)
                    .filter(line -> line.matches("\\d{1,18}"))
                    .flatMap(line -> ProcessHandle.of(Long.parseLong(line)).stream())
                    .filter(process -> process.info().commandLine().orElse("").contains(mark))
                    .findFirst();
        } catch (NoSuchFileException e) {
            return Optional.empty();
        }
    }

    /** Sends SIGTERM, and SIGKILL if the process does not end in time. */
    static void stop(ProcessHandle process) {
        process.destroy();
        if (!hasEnded(process)) {
            kill(process);
        }
    }

    private static void kill(ProcessHandle process) {
        process.destroyForcibly();
        hasEnded(process);
    }

    private static boolean hasEnded(ProcessHandle process) {
        return process.onExit()
                .thenApply(ended -> true)
                .completeOnTimeout(false, PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .join();
    }
}
