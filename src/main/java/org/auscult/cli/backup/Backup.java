package org.auscult.cli.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.DigestOutputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.sql.DataSource;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.auscult.base.JsonCodec;
import org.auscult.base.RefusedException;
import org.auscult.base.Sha256;
import org.auscult.base.SystemClock;
import org.jspecify.annotations.Nullable;

/** Writes all tables as they were at one moment, while the portal goes on. */
public final class Backup {

    private final Catalog catalog;
    private final ZipOutputStream zip;

    private Backup(Catalog catalog, ZipOutputStream zip) {
        this.catalog = catalog;
        this.zip = zip;
    }

    /**
     * The file appears whole or not at all, and only its owner can read it.
     *
     * @param passphrase null for a file that is not encrypted
     */
    public static Manifest write(DataSource database, Path file, @Nullable Passphrase passphrase)
            throws IOException, SQLException {
        Path folder = folderFor(file);
        deleteAbandonedIn(folder);
        Path partial = Files.createTempFile(folder, "auscult-", ".partial");
        partial.toFile().deleteOnExit();
        try (FileChannel channel = FileChannel.open(partial, StandardOpenOption.WRITE)) {
            channel.lock();
            OutputStream out = CloseShieldOutputStream.wrap(Channels.newOutputStream(channel));
            Manifest manifest = write(database, passphrase == null ? out : passphrase.encrypting(out));
            channel.force(true);
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            try (FileChannel names = FileChannel.open(folder)) {
                names.force(true);
            }
            return manifest;
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private static Manifest write(DataSource database, OutputStream out) throws IOException, SQLException {
        try (Connection connection = database.getConnection();
                var zip = new ZipOutputStream(new BufferedOutputStream(out, 1 << 16))) {
            connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
            return new Backup(new Catalog(connection), zip).writeAll();
        }
    }

    /** What killed backups left, also the hidden files of earlier releases. A backup that still runs holds the lock on its own. */
    private static void deleteAbandonedIn(Path folder) throws IOException {
        try (DirectoryStream<Path> partials = Files.newDirectoryStream(folder, "{,.}auscult-[0-9]*.partial")) {
            for (Path partial : partials) {
                try (FileChannel channel = FileChannel.open(partial, StandardOpenOption.WRITE)) {
                    if (channel.tryLock() != null) {
                        Files.delete(partial);
                    }
                } catch (NoSuchFileException | AccessDeniedException e) {
                    // It was finished just now, or is another user's.
                }
            }
        }
    }

    /** Refuses a place where no backup can go. */
    public static Path folderFor(Path file) {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw RefusedException.conflict(file + " exists. Name a new file: a backup replaces none.");
        }
        Path folder = requireNonNull(file.toAbsolutePath().getParent());
        if (!Files.isDirectory(folder)) {
            throw RefusedException.invalid("There is no folder " + folder + ".");
        }
        return folder;
    }

    private Manifest writeAll() throws IOException, SQLException {
        List<String> names = lockTables();
        Instant madeAt = SystemClock.clock().instant();
        zip.setLevel(Deflater.BEST_SPEED); // Most of it is sound, which more effort would not shrink.
        List<Manifest.Table> tables = new ArrayList<>();
        for (String name : names) {
            tables.add(writeTable(name));
        }
        var manifest = new Manifest(Manifest.FORMAT, madeAt, catalog.migrations(), tables, catalog.sequences());
        String json = JsonCodec.GSON.toJson(manifest);
        writeText(BackupFile.MANIFEST, json);
        writeText(BackupFile.MANIFEST_HASH, Sha256.of(json) + "  " + BackupFile.MANIFEST + "\n");
        return manifest;
    }

    /** Keeps out only migrations. The locks come before the snapshot, to which a rewritten table would look empty. */
    private List<String> lockTables() throws SQLException {
        List<String> names = catalog.tables();
        if (!names.contains(Catalog.HISTORY) || catalog.migrations().isEmpty()) {
            throw RefusedException.invalid("The database holds nothing of Auscult to back up.");
        }
        catalog.beginLongTransaction();
        catalog.execute("lock table " + Catalog.quoted(names) + " in access share mode");
        if (!catalog.tables().equals(names)) {
            throw RefusedException.conflict("The database is being upgraded. Try again when that is done.");
        }
        return names;
    }

    private Manifest.Table writeTable(String name) throws IOException, SQLException {
        List<String> columns = catalog.columns(name);
        zip.putNextEntry(new ZipEntry(BackupFile.entryOf(name)));
        var hashed = new DigestOutputStream(zip, DigestUtils.getSha256Digest());
        long rows = catalog.copier().copyOut(Catalog.copy(name, columns) + " to stdout (format binary)", hashed);
        return new Manifest.Table(
                name,
                columns,
                rows,
                HexFormat.of().formatHex(hashed.getMessageDigest().digest()));
    }

    private void writeText(String entry, String text) throws IOException {
        zip.putNextEntry(new ZipEntry(entry));
        zip.write(text.getBytes(UTF_8));
    }
}
