package org.auscult.cli.server;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import org.auscult.access.secret.Secrets;

/** PostgreSQL in the data folder. The library is made for tests, so durability and passwords are turned on here. */
final class EmbeddedDatabase implements AutoCloseable {

    private static final Duration LONGEST_START = Duration.ofMinutes(2);

    /** Short, since a stop waits for it. A recovery that takes longer goes on all the same. */
    private static final Duration LONGEST_RESTART = Duration.ofSeconds(10);

    private final DataFolder folder;
    private final EmbeddedPostgres postgres;
    private final String password;
    private boolean closed;

    private EmbeddedDatabase(DataFolder folder, EmbeddedPostgres postgres, String password) {
        this.folder = folder;
        this.postgres = postgres;
        this.password = password;
    }

    static EmbeddedDatabase start(DataFolder folder) throws LaunchException {
        try {
            String password = password(folder.root().resolve("database-password"));
            EmbeddedPostgres postgres = launch(folder, password, 0, LONGEST_START);
            try {
                requirePassword(postgres, DataFolder.cluster(folder.root()), password);
            } catch (IOException | SQLException e) {
                postgres.close();
                throw e;
            }
            return new EmbeddedDatabase(folder, postgres, password);
        } catch (IOException | SQLException | IllegalStateException e) {
            throw failure(folder, e);
        }
    }

    boolean isRunning() throws IOException {
        return isRunning(DataFolder.cluster(folder.root()));
    }

    /** On the same port, where the portal finds it again. The first handle stops whichever server runs in its folder. */
    synchronized void restart() throws LaunchException {
        if (closed) {
            throw new LaunchException("Stopped while starting.");
        }
        try {
            // The library's own lock, which the first handle holds. The data folder's lock does its job.
            Files.deleteIfExists(DataFolder.cluster(folder.root()).resolve("epg-lock"));
            launch(folder, password, postgres.getPort(), LONGEST_RESTART);
        } catch (IOException | IllegalStateException e) {
            throw failure(folder, e);
        }
    }

    private static boolean isRunning(Path cluster) throws IOException {
        return Orphans.find(cluster.resolve("postmaster.pid"), "postgres").isPresent();
    }

    /** @param port 0 for any that is free */
    private static EmbeddedPostgres launch(DataFolder folder, String password, int port, Duration patience)
            throws IOException {
        Path cluster = DataFolder.cluster(folder.root());
        if (!isRunning(cluster)) {
            // PostgreSQL would take a zombie, or another process with the same id, for a server that still runs.
            Files.deleteIfExists(cluster.resolve("postmaster.pid"));
        }
        var output = ProcessBuilder.Redirect.appendTo(folder.log("postgres").toFile());
        return EmbeddedPostgres.builder()
                .setDataDirectory(cluster)
                .setCleanDataDirectory(false)
                .setOverrideWorkingDirectory(folder.cache().toFile())
                .setRegisterShutdownHook(false)
                .setPort(port)
                .setPGStartupWait(patience)
                .setOutputRedirector(output)
                .setErrorRedirector(output)
                .setLocaleConfig("locale", "C")
                .setLocaleConfig("locale-provider", "builtin")
                .setLocaleConfig("builtin-locale", "C.UTF-8")
                .setServerConfig("listen_addresses", "127.0.0.1")
                .setServerConfig("unix_socket_directories", "")
                .setServerConfig("fsync", "on")
                .setServerConfig("synchronous_commit", "on")
                // A statement's error can quote patient data or the password. The portal logs its SQL state.
                .setServerConfig("log_min_messages", "log")
                .setServerConfig("log_error_verbosity", "terse")
                .setServerConfig("log_min_error_statement", "panic")
                .setConnectConfig("password", password)
                .start();
    }

    private static LaunchException failure(DataFolder folder, Exception cause) {
        return new LaunchException(
                "PostgreSQL did not start (see " + folder.log("postgres") + "): " + cause.getMessage(), cause);
    }

    private static String password(Path file) throws IOException {
        if (!Files.exists(file)) {
            Files.createFile(file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
        }
        if (Files.size(file) == 0) {
            Files.writeString(file, Secrets.generate(), StandardOpenOption.WRITE, StandardOpenOption.SYNC);
        }
        return Files.readString(file).strip();
    }

    /** At every start, so that a first start that was cut off does not leave the database open. */
    private static void requirePassword(EmbeddedPostgres postgres, Path cluster, String password)
            throws IOException, SQLException {
        try (Connection connection = postgres.getPostgresDatabase().getConnection();
                Statement sql = connection.createStatement()) {
            sql.execute("alter user postgres password " + sql.enquoteLiteral(password));
            Files.writeString(cluster.resolve("pg_hba.conf"), "host all all 127.0.0.1/32 scram-sha-256\n");
            sql.execute("select pg_reload_conf()");
        }
    }

    String url() {
        return "jdbc:postgresql://127.0.0.1:" + postgres.getPort() + "/postgres?user=postgres&password=" + password;
    }

    @Override
    public synchronized void close() throws IOException {
        closed = true;
        postgres.close();
    }
}
