package org.auscult.cli.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.JsonParseException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipException;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.auscult.base.JsonCodec;
import org.auscult.base.RefusedException;
import org.auscult.cli.server.Schema;
import org.jspecify.annotations.Nullable;

/** A backup that was read to its end and found whole. It is a ZIP archive of the tables, a manifest, and its SHA-256. */
public final class BackupFile implements AutoCloseable {

    static final String MANIFEST = "manifest.json";
    static final String MANIFEST_HASH = "manifest.sha256";

    private final Path file;
    private final ZipFile zip;
    private final Manifest manifest;

    private BackupFile(Path file, ZipFile zip) throws IOException {
        this.file = file;
        this.zip = zip;
        this.manifest = readManifest();
        for (Manifest.Table table : manifest.tables()) {
            requireHash(entryOf(table.name()), table.sha256());
        }
    }

    /**
     * Refuses one that is damaged, or of a newer release.
     *
     * @param passphrase needed only for an encrypted one
     */
    public static BackupFile open(Path file, @Nullable Passphrase passphrase) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw RefusedException.invalid("There is no file " + file + ".");
        }
        boolean encrypted = Passphrase.isNeededFor(file);
        if (encrypted && passphrase == null) {
            throw RefusedException.invalid(
                    file + " is encrypted, and needs its passphrase. " + Passphrase.HOW_TO_GIVE + ".");
        }
        SeekableByteChannel bytes = Files.newByteChannel(file);
        try {
            SeekableByteChannel archive = encrypted ? requireNonNull(passphrase).decrypting(bytes) : bytes;
            var backup = new BackupFile(
                    file, ZipFile.builder().setSeekableByteChannel(archive).get());
            bytes = null;
            return backup;
        } catch (IOException | IllegalArgumentException | JsonParseException e) {
            throw RefusedException.invalid(file + " is damaged, cut short or no backup of Auscult ("
                    + ExceptionUtils.getRootCause(e).getMessage() + ").");
        } finally {
            IOUtils.close(bytes);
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
                        file + " was made by a newer release of Auscult. Restore it with that release.");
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
        ZipArchiveEntry entry = zip.getEntry(name);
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
