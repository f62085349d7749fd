package org.auscult.cli.server;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;
import org.auscult.access.web.PublicOrigin;
import org.auscult.api.health.RequestLimits;
import org.auscult.base.Setting;
import org.auscult.clinic.report.ReportSettings;
import org.auscult.exchange.fhir.FhirServers;
import org.auscult.exchange.notification.NotificationSettings;
import org.auscult.lab.erasure.ErasureList;
import org.auscult.sound.decode.Decoder;

/** Everything that {@code serve} runs. It can be closed at any moment of its start, from another thread. */
public final class Server implements AutoCloseable {

    private interface Starter<T> {
        T start() throws LaunchException, IOException;
    }

    private final Deque<AutoCloseable> running = new ArrayDeque<>();
    private final Consumer<String> notes;
    private boolean closed;

    /** @param notes takes messages for the operator, such as waits and restarts */
    public Server(Consumer<String> notes) {
        this.notes = notes;
    }

    /** Runs until the portal is asked to stop. */
    public void run(Path data, int port, boolean demo, PrintWriter out)
            throws LaunchException, IOException, InterruptedException {
        ListenAddress listener = ListenAddress.from(Setting.environment(), port);
        RequestLimits.from(Setting.environment()); // Refuses a wrong one before Payara starts.
        // Refuses a wrong one now, and not at the first signature.
        ReportSettings reports = ReportSettings.from(Setting.environment());
        NotificationSettings.from(Setting.environment());
        FhirServers.check(Setting.environment());
        PublicOrigin site = PublicOrigin.from(Setting.environment());
        Optional<Database> external = Database.external();
        DataFolder folder = own(() -> DataFolder.hold(data));
        listener.requireFree();

        if (external.isPresent()) {
            external.get().awaitAnswer(notes);
        }
        Database database = own(() -> Database.start(folder));
        // For a restore that was cut off at its end, or was made with PostgreSQL's own tools.
        int erased = database.applyErasures(ErasureList.in(folder.root()).read());
        if (erased > 0) {
            notes.accept("The database held patients who had been erased. Erased again: " + erased + ".");
        }
        Supervisor supervisor = own(() -> new Supervisor(folder, database, listener, notes));
        Payara portal = supervisor.launchPortal();
        FirstLogins logins = database.withAccounts(accounts -> {
            accounts.clinics().nameFirstBySetting(reports.clinic());
            if (site.isHttps()) {
                accounts.requireSecondFactorUnlessDecided();
            }
            return FirstLogins.prepare(accounts, demo);
        });
        Decoder.compressedAudioProblem().ifPresent(notes);
        portal.awaitReady();
        if (demo) {
            DemoCases.addTo(listener.address(), database);
        }
        logins.print(listener.address(), site, out);
        supervisor.watch();
    }

    private synchronized <T extends AutoCloseable> T own(Starter<T> starter) throws LaunchException, IOException {
        if (closed) {
            throw new LaunchException("Stopped while starting.");
        }
        T part = starter.start();
        running.push(part);
        return part;
    }

    @Override
    public synchronized void close() {
        closed = true;
        while (!running.isEmpty()) {
            Closing.quietly(running.pop());
        }
    }
}
