package org.auscult.cli.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.sql.DataSource;
import org.apache.commons.io.IOUtils;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/** The migrations of this release. */
public final class Schema {

    private static final String SCRIPTS = "/db/migration/";

    private Schema() {}

    public static boolean has(String script) {
        return script.matches("V\\w+\\.sql") && Schema.class.getResource(SCRIPTS + script) != null;
    }

    /** The SQL that applies a migration without Flyway. */
    public static String text(String script) throws IOException {
        return RefusedExtensionGuard.around(script, IOUtils.resourceToString(SCRIPTS + script, UTF_8));
    }

    /** Of each script, as Flyway works it out. */
    public static Map<String, Integer> checksums(DataSource database) throws LaunchException {
        try {
            return Arrays.stream(flyway(database).load().info().all())
                    .collect(Collectors.toMap(MigrationInfo::getScript, MigrationInfo::getChecksum));
        } catch (FlywayException e) {
            throw LaunchException.unusableDatabase(e);
        }
    }

    /** Creates Flyway's own table, and applies nothing. */
    public static void beginHistory(DataSource database) throws LaunchException {
        try {
            requireUnicode(database);
            flyway(database).target("0?").load().migrate();
        } catch (FlywayException | SQLException e) {
            throw LaunchException.unusableDatabase(e);
        }
    }

    private static FluentConfiguration flyway(DataSource database) {
        // Flyway would otherwise accept a database that a newer release has migrated.
        return Flyway.configure()
                .dataSource(database)
                .callbacks(new RefusedExtensionGuard())
                .ignoreMigrationPatterns(new String[0]);
    }

    /** Nodes that start together take turns, by a lock that Flyway holds in the database. */
    public static void migrate(DataSource database) throws LaunchException {
        try {
            requireUnicode(database);
            Flyway flyway = flyway(database).load();
            refuseNewer(flyway);
            flyway.migrate();
        } catch (FlywayException | SQLException e) {
            throw LaunchException.unusableDatabase(e);
        }
    }

    private static void requireUnicode(DataSource database) throws SQLException, LaunchException {
        try (Connection connection = database.getConnection();
                Statement sql = connection.createStatement();
                ResultSet encoding = sql.executeQuery("show server_encoding")) {
            if (encoding.next() && !encoding.getString(1).equals("UTF8")) {
                throw new LaunchException("The database's encoding is " + encoding.getString(1)
                        + ", which cannot hold every name. Create it with ENCODING 'UTF8'.");
            }
        }
    }

    private static void refuseNewer(Flyway flyway) throws LaunchException {
        List<String> unknown = Arrays.stream(flyway.info().applied())
                .filter(migration -> !migration.getState().isResolved())
                .map(MigrationInfo::getScript)
                .toList();
        if (!unknown.isEmpty()) {
            throw new LaunchException("The database belongs to a newer release of Auscult: this one does not know "
                    + String.join(", ", unknown) + ". Run the newer release, or restore a backup of this one.");
        }
    }
}
