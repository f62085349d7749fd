package org.auscult.system;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Map;
import org.postgresql.ds.PGSimpleDataSource;

/** A PostgreSQL that Auscult does not run. Its user is no superuser, and has a password that needs care. */
final class OwnPostgres implements AutoCloseable {

    private static final String PASSWORD = "a&b=c%+/@${d} e";

    private final Path folder = Portal.newFolder();
    private final int port = Portal.freePort();
    private EmbeddedPostgres server;
    private int databases;

    /** A database of which the user is the owner. */
    record Owned(PGSimpleDataSource source, Map<String, String> settings) {

        Rows rows() {
            return new Rows(source);
        }
    }

    OwnPostgres() throws IOException, SQLException {
        start();
        Files.writeString(folder.resolveSibling("password"), PASSWORD + "\n");
        Files.writeString(
                folder.resolve("pg_hba.conf"),
                "host all postgres 127.0.0.1/32 trust\nhost all all 127.0.0.1/32 scram-sha-256\n");
        superuser().execute("create role clinic login password '" + PASSWORD + "'; select pg_reload_conf()");
    }

    void start() throws IOException {
        server = EmbeddedPostgres.builder()
                .setDataDirectory(folder)
                .setCleanDataDirectory(false)
                .setOverrideWorkingDirectory(
                        Path.of("target", "postgres").toAbsolutePath().toFile())
                .setPort(port)
                .setPGStartupWait(Portal.PATIENCE)
                .setOutputRedirector(ProcessBuilder.Redirect.appendTo(
                        folder.resolveSibling("postgres.log").toFile()))
                .setServerConfig("listen_addresses", "127.0.0.1")
                .setServerConfig("unix_socket_directories", "")
                .setServerConfig("synchronous_commit", "on")
                .start();
    }

    Owned newDatabase() throws SQLException {
        return newDatabase("UTF8");
    }

    Owned newDatabase(String encoding) throws SQLException {
        String name = "clinic_" + ++databases;
        superuser()
                .execute("create database %s owner clinic template template0 encoding '%s' locale 'C'"
                        .formatted(name, encoding));
        var source = new PGSimpleDataSource();
        source.setUrl("jdbc:postgresql://127.0.0.1:" + port + "/" + name);
        source.setUser("clinic");
        source.setPassword(PASSWORD);
        return new Owned(
                source,
                Map.of(
                        "AUSCULT_DB_URL",
                        "postgresql://clinic@127.0.0.1:" + port + "/" + name,
                        "AUSCULT_DB_PASSWORD_FILE",
                        folder.resolveSibling("password").toString()));
    }

    Rows superuserIn(Owned database) {
        return new Rows(server.getDatabase("postgres", database.source().getDatabaseName()));
    }

    private Rows superuser() {
        return new Rows(server.getPostgresDatabase());
    }

    void stop() throws IOException {
        server.close();
    }

    @Override
    public void close() throws IOException {
        stop();
    }
}
