package org.auscult.cli.backup;

import java.io.IOException;
import java.io.PrintWriter;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import javax.sql.DataSource;
import org.auscult.base.Sha256;
import org.jspecify.annotations.Nullable;

/**
 * What a check of every stored file and frozen dataset version against its hash has found.
 *
 * @param faults one sentence for each damaged or missing file, which it names by an id
 */
public record StoredFiles(long checked, List<String> faults) {

    public static StoredFiles in(BackupFile backup) throws IOException {
        return new Check(backup.tables()).run();
    }

    /** As they were at one moment, while the portal goes on. */
    public static StoredFiles in(DataSource database) throws IOException, SQLException {
        try (Connection connection = database.getConnection()) {
            connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
            var catalog = new Catalog(connection);
            catalog.beginLongTransaction();
            return new Check(new DatabaseTables(catalog)).run();
        }
    }

    /** Prints the faults, and returns whether there were any. */
    boolean reportFaults(PrintWriter err) {
        faults.forEach(err::println);
        if (!faults.isEmpty()) {
            err.println("Damaged or missing: " + faults.size() + " of " + checked + " stored files.");
        }
        return !faults.isEmpty();
    }

    private static final class Check {

        private final StoredTables tables;
        private final List<String> faults = new ArrayList<>();
        private long checked;

        Check(StoredTables tables) {
            this.tables = tables;
        }

        StoredFiles run() throws IOException {
            try (var audio = new AudioHashes()) {
                tables.forEachRow(
                        "audio_chunk", row -> audio.add(row.text("sha256"), row.integer("number"), row.bytes("bytes")));
                for (String table : List.of("recording", "inbox_file")) {
                    tables.forEachRow(table, row -> {
                        if (!row.has("fault")) {
                            note(
                                    "The audio of " + table.replace('_', ' ') + " " + row.id(),
                                    audio.faultOf(row.text("sha256")));
                        }
                    });
                }
            }
            checkReports();
            checkModels();
            VersionHashes.check(tables, (id, fault) -> note("The dataset version " + id, fault));
            return new StoredFiles(checked, List.copyOf(faults));
        }

        /** Older schemas kept no hash of a PDF. */
        private void checkReports() throws IOException {
            Map<UUID, Boolean> unchanged = new HashMap<>();
            tables.forEachRow(
                    "report_file",
                    row -> unchanged.put(
                            row.id(),
                            !row.has("sha256") || Sha256.of(row.bytes("bytes")).equals(row.text("sha256"))));
            tables.forEachRow("report", row -> note("The PDF of report " + row.id(), faultOf(unchanged.get(row.id()))));
        }

        /** A bundle's id ends in the start of its hash. */
        private void checkModels() throws IOException {
            Map<UUID, String> hashes = new HashMap<>();
            tables.forEachRow("model_file", row -> hashes.put(row.id(), Sha256.of(row.bytes("bytes"))));
            tables.forEachRow("stored_model", row -> {
                String name = row.text("bundle_id");
                String hash = hashes.get(row.id());
                note(
                        "The bundle of model " + name,
                        faultOf(hash == null ? null : hash.startsWith(name.substring(name.lastIndexOf('-') + 1))));
            });
        }

        private static Optional<String> faultOf(@Nullable Boolean unchanged) {
            if (unchanged == null) {
                return Optional.of("is missing");
            }
            return unchanged ? Optional.empty() : Optional.of("has changed");
        }

        private void note(String file, Optional<String> fault) {
            checked++;
            fault.ifPresent(text -> faults.add(file + " " + text + "."));
        }
    }
}
