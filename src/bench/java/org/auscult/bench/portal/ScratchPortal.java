package org.auscult.bench.portal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.auscult.access.Role;
import org.auscult.access.account.Account;
import org.auscult.access.secret.Secrets;
import org.auscult.base.RefusedException;
import org.auscult.cli.server.Database;
import org.auscult.cli.server.LaunchException;

/** {@code serve} on a scratch folder, with the default settings. */
final class ScratchPortal implements AutoCloseable {

    private final Path data;
    private final URI address;
    private final Process server;
    private final Database database;

    /** Returns when the portal is ready. */
    ScratchPortal(Path data) throws IOException, InterruptedException, LaunchException {
        if (!System.getenv().getOrDefault("AUSCULT_DB_URL", "").isBlank()) {
            throw RefusedException.invalid("A benchmark fills a database of its own: unset AUSCULT_DB_URL.");
        }
        int port = freePort();
        this.data = data;
        this.address = URI.create("http://127.0.0.1:" + port);
        this.server =
                Subprocesses.auscult("serve", "--data", data, "--port", port).start();
        Runtime.getRuntime().addShutdownHook(new Thread(this::stop));
        awaitReady(server.inputReader(UTF_8));
        this.database = Database.join(data);
    }

    private static int freePort() throws IOException {
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    private static void awaitReady(BufferedReader printed) throws IOException {
        var told = new StringBuilder();
        for (String line = printed.readLine(); line != null; line = printed.readLine()) {
            if (line.startsWith("Auscult is ready")) {
                return;
            }
            told.append('\n').append(line);
        }
        throw RefusedException.invalid("The benchmark's portal did not start:" + told);
    }

    /** Each is a physician and a specialist, and has logged in. */
    List<SimulatedUser> addClinicians(int count) throws IOException, InterruptedException {
        String password = Secrets.generate();
        List<SimulatedUser> clinicians = database.withAccounts(accounts -> IntStream.rangeClosed(1, count)
                .mapToObj(number -> {
                    Account account = accounts.add(new Account(
                            "bench-" + number, "Benchmark " + number, Set.of(Role.PHYSICIAN, Role.SPECIALIST)));
                    account.choosePassword(password);
                    return new SimulatedUser(address, account.getUsername(), accounts.issueToken(account));
                })
                .toList());
        for (SimulatedUser clinician : clinicians) {
            clinician.logIn(password);
        }
        return clinicians;
    }

    /** Returns the import's id. */
    String importFolder(Path folder) throws IOException, InterruptedException {
        return Subprocesses.outputOf(Subprocesses.auscult("dataset", "import", folder, "--data", data))
                .lines()
                .toList()
                .getLast();
    }

    void awaitAnalyses() throws SQLException, InterruptedException {
        while (!column("select 1 from recording_analysis where state = 'PENDING' limit 1")
                .isEmpty()) {
            Thread.sleep(200);
        }
        if (!column("select 1 from recording_analysis where state = 'FAILED' limit 1")
                .isEmpty()) {
            throw new IllegalStateException("An analysis failed");
        }
    }

    List<String> column(String query) throws SQLException {
        try (Connection connection = database.dataSource().getConnection();
                Statement sql = connection.createStatement();
                ResultSet rows = sql.executeQuery(query)) {
            List<String> values = new ArrayList<>();
            while (rows.next()) {
                values.add(rows.getString(1));
            }
            return values;
        }
    }

    void execute(String... statements) throws SQLException {
        try (Connection connection = database.dataSource().getConnection();
                Statement sql = connection.createStatement()) {
            for (String statement : statements) {
                sql.execute(statement);
            }
        }
    }

    Path data() {
        return data;
    }

    JvmMemory memory() throws IOException {
        return new JvmMemory(pid());
    }

    boolean hasWorkers() throws IOException {
        return ProcessHandle.of(pid()).orElseThrow().children().findAny().isPresent();
    }

    private long pid() throws IOException {
        return Long.parseLong(Files.readString(data.resolve("run/portal.pid")));
    }

    private void stop() {
        server.destroy();
        server.onExit().join();
    }

    @Override
    public void close() {
        database.close();
        stop();
    }
}
