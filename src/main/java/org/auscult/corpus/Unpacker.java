package org.auscult.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.auscult.base.Text;
import org.auscult.corpus.folder.FileNames;

/**
 * Unpacks the audio and label files of a ZIP archive. It writes only plain files below its folder, and counts the bytes
 * that come out, whatever sizes the archive claims.
 */
public final class Unpacker {
    private static final int MOST_ENTRIES = 500_000;
    private static final int MOST_GROWTH = 30;
    private static final long ALWAYS_ALLOWED_BYTES = 100L << 20;
    private static final long SPARE_DISK_BYTES = 500L << 20;
    private static final Pattern ESCAPING = Pattern.compile("^/|^[A-Za-z]:/|(^|/)\\.\\.(/|$)");

    private final String archiveName;
    private final Path folder;
    private final long mostBytes;
    private final long room;
    private long written;

    private Unpacker(Path archive, Path folder) throws IOException {
        this.archiveName = FileNames.of(archive);
        this.folder = Files.createDirectories(folder);
        this.mostBytes = ALWAYS_ALLOWED_BYTES + MOST_GROWTH * Files.size(archive);
        this.room = Files.getFileStore(folder).getUsableSpace() - SPARE_DISK_BYTES;
    }

    public static boolean isArchive(String fileName) {
        return fileName.toLowerCase(Locale.ROOT).endsWith(".zip");
    }

    /** Throws an IOException only if the fault lies with this machine and not with the archive. */
    public static void unpack(Path archive, Path folder) throws IOException, UnreadableCorpusException {
        var unpacker = new Unpacker(archive, folder);
        try (ZipFile zip = unpacker.open(archive)) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            if (entries.size() > MOST_ENTRIES) {
                throw unpacker.refusal("holds more than " + MOST_ENTRIES + " files");
            }
            for (ZipArchiveEntry entry : entries) {
                unpacker.extract(zip, entry);
            }
        }
    }

    private ZipFile open(Path archive) throws UnreadableCorpusException {
        try {
            return ZipFile.builder().setPath(archive).setMaxNumberOfDisks(1).get();
        } catch (IOException | RuntimeException e) {
            throw refusal("is not a ZIP archive, or was cut off");
        }
    }

    private void extract(ZipFile zip, ZipArchiveEntry entry) throws IOException, UnreadableCorpusException {
        String name = nameOf(entry).replace('\\', '/');
        if (name.indexOf('\0') >= 0 || ESCAPING.matcher(name).find()) {
            throw refusal("holds a path that leads outside its folder: " + Text.tidy(name));
        }
        Path file = folder.resolve(name);
        if (name.endsWith("/")
                || entry.isUnixSymlink()
                || !(FileNames.isAudio(file) || FileNames.mayHoldLabels(file))) {
            return;
        }
        if (!zip.canReadEntryData(entry)) {
            throw refusal("has a password or an unusual compression; pack it again without");
        }
        try (var in = new CheckedInputStream(contentOf(zip, entry, name), new CRC32());
                OutputStream out = create(file, name)) {
            byte[] buffer = new byte[1 << 16];
            for (int count = read(in, buffer, name); count >= 0; count = read(in, buffer, name)) {
                account(count);
                out.write(buffer, 0, count);
            }
            if (in.getChecksum().getValue() != entry.getCrc()) {
                throw refusal("is damaged at " + name);
            }
        }
    }

    /** Windows writes names in its OEM code page, and no flag in the archive tells which. */
    private static String nameOf(ZipArchiveEntry entry) {
        boolean garbled = entry.getNameSource() == ZipArchiveEntry.NameSource.NAME
                && new String(entry.getRawName(), UTF_8).contains("\uFFFD");
        return garbled ? new String(entry.getRawName(), Charset.forName("IBM437")) : entry.getName();
    }

    private OutputStream create(Path file, String name) throws IOException, UnreadableCorpusException {
        try {
            Files.createDirectories(requireNonNull(file.getParent()));
            return Files.newOutputStream(file, StandardOpenOption.CREATE_NEW);
        } catch (FileAlreadyExistsException e) {
            throw refusal("holds " + name + ", which is there already");
        } catch (FileSystemException e) {
            throw refusal("holds " + name + ", which cannot be written: " + e.getReason());
        }
    }

    private InputStream contentOf(ZipFile zip, ZipArchiveEntry entry, String name) throws UnreadableCorpusException {
        try {
            return zip.getInputStream(entry);
        } catch (IOException e) {
            throw refusal("is damaged at " + name);
        }
    }

    private int read(InputStream in, byte[] buffer, String name) throws UnreadableCorpusException {
        try {
            return in.read(buffer);
        } catch (IOException e) {
            throw refusal("is damaged at " + name);
        }
    }

    private void account(int bytes) throws IOException, UnreadableCorpusException {
        written += bytes;
        if (written > mostBytes) {
            throw refusal("unpacks to more than " + MOST_GROWTH + " times its size, which no recordings do");
        }
        if (written > room) {
            throw new IOException("The disk has no room to unpack " + archiveName);
        }
    }

    private UnreadableCorpusException refusal(String fault) {
        return new UnreadableCorpusException(archiveName + " " + fault + ".");
    }
}
