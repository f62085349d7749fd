package org.auscult.cli.backup;

import com.google.gson.JsonParseException;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiConsumer;
import org.auscult.lab.dataset.VersionHash;
import org.auscult.learn.data.Target;
import org.auscult.learn.model.Task;
import org.jspecify.annotations.Nullable;

/** Checks the labels and the split of each frozen dataset version against its hash. */
final class VersionHashes {

    /** @param hash null if an earlier release erased from it, and no portal has hashed the rest yet */
    private record Version(@Nullable String hash, int recordings, VersionHash content) {}

    /** A version leaves as soon as all its recordings have come, so that few are in memory at once. */
    private final Map<UUID, Version> incomplete = new HashMap<>();

    private final Map<UUID, Optional<String>> faults = new LinkedHashMap<>();
    private boolean anyoneErased;

    /** The backups of releases up to 0.2.0 do not tell how many recordings an erasure took. */
    private boolean countsErased;

    private VersionHashes() {}

    /** Gives each version's fault, or empty if it is whole. After an erasure, that is of what remains. */
    static void check(StoredTables tables, BiConsumer<UUID, Optional<String>> result) throws IOException {
        var hashes = new VersionHashes();
        tables.forEachRow("erasure", row -> hashes.anyoneErased = true);
        tables.forEachRow("dataset_version", hashes::addVersion);
        tables.forEachRow("version_member", hashes::addMember);
        hashes.faults.forEach(result);
        if (hashes.countsErased || !hashes.anyoneErased) {
            hashes.incomplete.keySet().forEach(id -> result.accept(id, Optional.of("lacks recordings")));
        }
    }

    private void addVersion(StoredTables.Row row) {
        var content = new VersionHash(Task.valueOf(row.text("task")), Target.valueOf(row.text("target")));
        countsErased = row.has("erased");
        int erased = countsErased ? row.integer("erased") : 0;
        String column = erased == 0 ? "hash" : "remaining_hash";
        var version =
                new Version(row.has(column) ? row.text(column) : null, row.integer("recordings") - erased, content);
        incomplete.put(row.id(), version);
        endIfComplete(row.id(), version);
    }

    private void addMember(StoredTables.Row row) {
        UUID id = row.uuid("version_id");
        Version version = incomplete.get(id);
        if (version == null) {
            end(id, false);
            return;
        }
        try {
            version.content().add(row.text("json"), row.text("fingerprint"));
        } catch (JsonParseException | IllegalStateException e) {
            end(id, false);
            return;
        }
        endIfComplete(id, version);
    }

    private void endIfComplete(UUID id, Version version) {
        if (version.content().recordings() == version.recordings()) {
            end(id, version.hash() == null || version.content().value().equals(version.hash()));
        }
    }

    private void end(UUID id, boolean whole) {
        incomplete.remove(id);
        faults.put(id, whole ? Optional.empty() : Optional.of("has changed"));
    }
}
