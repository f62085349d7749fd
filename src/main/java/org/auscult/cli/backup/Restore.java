package org.auscult.cli.backup;

import java.io.IOException;
import java.io.InputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.sql.DataSource;
import org.auscult.base.RefusedException;
import org.auscult.cli.server.LaunchException;
import org.auscult.cli.server.Schema;

/**
 * Builds the backup's schema from this release's own migrations, so no SQL comes from the file. Schema and rows are one
 * transaction, which is why Flyway does not run those migrations itself: its history arrives with the rows.
 */
public final class Restore {

    private final Catalog catalog;
    private final BackupFile backup;

    private Restore(Catalog catalog, BackupFile backup) {
        this.catalog = catalog;
        this.backup = backup;
    }

    /** Then brings the schema up to date. Returns the tables that were left out, since no migration makes them. */
    public static List<String> into(DataSource database, BackupFile backup)
            throws IOException, SQLException, LaunchException {
        List<String> leftOut;
        try (Connection connection = database.getConnection()) {
            var restore = new Restore(new Catalog(connection), backup);
            requireEmpty(restore.catalog);
            restore.requireSameMigrations(Schema.checksums(database));
            Schema.beginHistory(database);
            leftOut = restore.fill();
            connection.commit();
        }
        Schema.migrate(database);
        return leftOut;
    }

    static void requireEmpty(DataSource database) throws SQLException {
        try (Connection connection = database.getConnection()) {
            requireEmpty(new Catalog(connection));
        }
    }

    private static void requireEmpty(Catalog catalog) throws SQLException {
        if (catalog.tables().stream().anyMatch(table -> !table.equals(Catalog.HISTORY))) {
            throw RefusedException.conflict("The database is not empty, so nothing was restored."
                    + " Name a new folder with --data, or a new database in AUSCULT_DB_URL.");
        }
    }

    private void requireSameMigrations(Map<String, Integer> checksums) {
        for (Manifest.Migration migration : backup.manifest().migrations()) {
            if (!Objects.equals(checksums.get(migration.script()), migration.checksum())) {
                throw RefusedException.invalid(
                        "The backup was made by a build of Auscult with another " + migration.script() + ".");
            }
        }
    }

    private List<String> fill() throws IOException, SQLException {
        catalog.beginLongTransaction();
        // A portal that starts meanwhile waits here.
        catalog.execute("lock table " + Catalog.HISTORY + "; set constraints all immediate");
        requireEmpty(catalog);
        for (Manifest.Migration migration : backup.manifest().migrations()) {
            catalog.execute(Schema.text(migration.script()));
        }
        List<String> tables = catalog.tables();
        List<String> foreignKeys = catalog.dropForeignKeys();
        switchTriggers(tables, "disable");
        catalog.execute("truncate " + Catalog.quoted(tables)); // Migrations add rows of their own.
        List<String> leftOut = new ArrayList<>();
        for (Manifest.Table table : backup.manifest().tables()) {
            if (tables.contains(table.name())) {
                load(table);
            } else {
                leftOut.add(table.name());
            }
        }
        for (Map.Entry<String, Long> sequence : backup.manifest().sequences().entrySet()) {
            catalog.texts(
                    "select setval(to_regclass(?), ?::bigint)",
                    Catalog.quoted(sequence.getKey()),
                    sequence.getValue().toString());
        }
        switchTriggers(tables, "enable");
        for (String foreignKey : foreignKeys) {
            catalog.execute(foreignKey);
        }
        catalog.execute("analyze " + Catalog.quoted(tables));
        return leftOut;
    }

    /** An owner may switch off a table's own triggers, but not those behind its foreign keys. */
    private void switchTriggers(List<String> tables, String how) throws SQLException {
        for (String table : tables) {
            catalog.execute("alter table " + Catalog.quoted(table) + " " + how + " trigger user");
        }
    }

    private void load(Manifest.Table table) throws IOException, SQLException {
        try (InputStream rows = backup.rowsOf(table)) {
            catalog.copier().copyIn(Catalog.copy(table.name(), table.columns()) + " from stdin (format binary)", rows);
        }
    }
}
