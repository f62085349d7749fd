package org.auscult.cli.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonParseException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.IOUtils;
import org.auscult.base.JsonCodec;
import org.auscult.base.RefusedException;
import org.auscult.cli.server.Schema;

/** A backup that was read to its end and found whole. It is a ZIP archive of the tables, a manifest, and its SHA-256. */
public final class BackupFile implements AutoCloseable {

    static final String MANIFEST = "manifest.json";
    static final String MANIFEST_HASH = "manifest.sha256";

    private final ZipFile zip;
    private final Manifest manifest;

    private BackupFile(ZipFile zip) throws IOException {
        this.zip = zip;
        this.manifest = readManifest();
        for (Manifest.Table table : manifest.tables()) {
            requireHash(entryOf(table.name()), table.sha256());
        }
    }

    /** Refuses one that is damaged, or of a newer release. */
    public static BackupFile open(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw RefusedException.invalid("There is no file " + file + ".");
        }
        ZipFile zip = null;
        try {
            zip = new ZipFile(file.toFile());
            var backup = new BackupFile(zip);
            zip = null;
            return backup;
        } catch (ZipException | EOFException | JsonParseException e) {
            throw RefusedException.invalid(
                    file + " is damaged, cut short or no backup of Auscult (" + e.getMessage() + ").");
        } finally {
            IOUtils.close(zip);
        }
    }

    static String entryOf(String table) {
        return "tables/" + table + ".copy";
    }

    public Manifest manifest() {
        return manifest;
    }

    InputStream rowsOf(Manifest.Table table) throws IOException {
        return read(entryOf(table.name()));
    }

    StoredTables tables() {
        return new StoredTables() {
            @Override
            public List<String> columnsOf(String table) {
                return manifest.tables().stream()
                        .filter(one -> one.name().equals(table))
                        .flatMap(one -> one.columns().stream())
                        .toList();
            }

            @Override
            public InputStream rowsOf(String table) throws IOException {
                return read(entryOf(table));
            }
        };
    }

    private Manifest readManifest() throws IOException {
        try (InputStream hash = read(MANIFEST_HASH);
                InputStream json = read(MANIFEST)) {
            requireHash(MANIFEST, new String(hash.readNBytes(64), UTF_8));
            Manifest read = JsonCodec.GSON.fromJson(new InputStreamReader(json, UTF_8), Manifest.class);
            if (read.format() != Manifest.FORMAT
                    || !read.migrations().stream().allMatch(migration -> Schema.has(migration.script()))) {
                throw RefusedException.invalid(
                        zip.getName() + " was made by a newer release of Auscult. Restore it with that release.");
            }
            return read;
        }
    }

    private void requireHash(String entry, String expected) throws IOException {
        try (InputStream content = read(entry)) {
            if (!DigestUtils.sha256Hex(content).equals(expected)) {
                throw new ZipException("the checksum of " + entry + " is wrong");
            }
        }
    }

    private InputStream read(String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new ZipException(name + " is missing");
        }
        return zip.getInputStream(entry);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
