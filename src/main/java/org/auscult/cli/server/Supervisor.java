package org.auscult.cli.server;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps the portal and the embedded PostgreSQL running. Decoders are native code, so one bad file can end the portal. */
final class Supervisor implements AutoCloseable {

    private static final Duration ROUND = Duration.ofMillis(500);
    private static final Duration AFTER_FAILURE = Duration.ofSeconds(10);

    private final DataFolder folder;
    private final Database database;
    private final ListenAddress listener;
    private final Consumer<String> notes;

    /** Null while there is none. */
    private volatile @Nullable Payara portal;

    private volatile boolean closed;

    Supervisor(DataFolder folder, Database database, ListenAddress listener, Consumer<String> notes) {
        this.folder = folder;
        this.database = database;
        this.listener = listener;
        this.notes = notes;
    }

    synchronized Payara launchPortal() throws LaunchException, IOException {
        if (closed) {
            throw new LaunchException("Stopped while starting.");
        }
        Payara launched = Payara.start(folder, database, listener);
        portal = launched;
        return launched;
    }

    /** Returns when the portal was asked to stop. It never gives up: a full disk may be cleared hours later. */
    void watch() throws InterruptedException {
        while (!closed && !wasAskedToStop()) {
            try {
                revivePostgres();
                revivePortal();
                for (String log : List.of("portal", "postgres")) {
                    Logs.rotateIfLarge(folder.log(log));
                }
                Thread.sleep(ROUND);
            } catch (LaunchException | IOException e) {
                if (!closed) {
                    notes.accept("Trying again in " + AFTER_FAILURE.toSeconds() + " seconds. " + e.getMessage());
                    Thread.sleep(AFTER_FAILURE);
                }
            }
        }
    }

    private boolean wasAskedToStop() {
        Payara current = portal;
        return current != null && current.wasAskedToStop();
    }

    private void revivePostgres() throws LaunchException, IOException {
        Optional<EmbeddedDatabase> postgres = database.embedded();
        if (postgres.isPresent() && !postgres.get().isRunning()) {
            notes.accept("PostgreSQL has ended. Starting it again ...");
            postgres.get().restart();
            notes.accept("PostgreSQL is back.");
        }
    }

    private void revivePortal() throws LaunchException, IOException, InterruptedException {
        Payara last = portal;
        if (last != null) {
            if (!last.hasCrashed()) {
                return;
            }
            notes.accept("The portal ended with status " + last.status() + ". Starting it again ...");
            portal = null;
        }
        database.awaitAnswer(notes);
        Payara next = launchPortal();
        try {
            next.awaitReady();
            notes.accept("The portal is back.");
        } catch (LaunchException | IOException e) {
            next.close();
            portal = null;
            throw e;
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        Payara last = portal;
        if (last != null) {
            last.close();
        }
    }
}
