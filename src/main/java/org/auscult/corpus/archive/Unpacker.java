package org.auscult.corpus.archive;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.io.output.ProxyOutputStream;
import org.auscult.base.Text;
import org.auscult.corpus.UnreadableCorpusException;
import org.auscult.corpus.folder.FileNames;

/** Unpacks the audio and label files of a ZIP archive. It writes only plain files below its folder. */
public final class Unpacker {

    private static final int MOST_ENTRIES = 500_000;
    private static final long SPARE_DISK_BYTES = 500L << 20;
    private static final Pattern ESCAPING = Pattern.compile("^/|^[A-Za-z]:/|(^|/)\\.\\.(/|$)");

    private final LimitedZip zip;
    private final String archiveName;
    private final Path folder;
    private long room;

    private Unpacker(LimitedZip zip, String archiveName, Path folder) throws IOException {
        this.zip = zip;
        this.archiveName = archiveName;
        this.folder = folder;
        this.room = Files.getFileStore(folder).getUsableSpace() - SPARE_DISK_BYTES;
    }

    public static boolean isArchive(String fileName) {
        return fileName.toLowerCase(Locale.ROOT).endsWith(".zip");
    }

    /** Throws an IOException only if the fault lies with this machine and not with the archive. */
    public static void unpack(Path archive, Path folder) throws IOException, UnreadableCorpusException {
        Files.createDirectories(folder);
        try (var zip = new LimitedZip(archive, FileNames.of(archive))) {
            var unpacker = new Unpacker(zip, FileNames.of(archive), folder);
            List<LimitedZip.Entry> entries = zip.entries();
            if (entries.size() > MOST_ENTRIES) {
                throw zip.refusal("holds more than " + MOST_ENTRIES + " files");
            }
            for (LimitedZip.Entry entry : entries) {
                unpacker.extract(entry);
            }
        }
    }

    private void extract(LimitedZip.Entry entry) throws IOException, UnreadableCorpusException {
        String name = entry.name();
        if (name.indexOf('\0') >= 0 || ESCAPING.matcher(name).find()) {
            throw zip.refusal("holds a path that leads outside its folder: " + Text.tidy(name));
        }
        Path file = folder.resolve(name);
        if (entry.isFile() && (FileNames.isAudio(file) || FileNames.mayHoldLabels(file))) {
            try (OutputStream out = withinRoom(create(file, name))) {
                entry.copyTo(out, Long.MAX_VALUE);
            }
        }
    }

    private OutputStream create(Path file, String name) throws IOException, UnreadableCorpusException {
        try {
            Files.createDirectories(requireNonNull(file.getParent()));
            return Files.newOutputStream(file, StandardOpenOption.CREATE_NEW);
        } catch (FileAlreadyExistsException e) {
            throw zip.refusal("holds " + name + ", which is there already");
        } catch (FileSystemException e) {
            throw zip.refusal("holds " + name + ", which cannot be written: " + e.getReason());
        }
    }

    private OutputStream withinRoom(OutputStream file) {
        return new ProxyOutputStream(file) {
            @Override
            protected void beforeWrite(int bytes) throws IOException {
                room -= bytes;
                if (room < 0) {
                    throw new IOException("The disk has no room to unpack " + archiveName);
                }
            }
        };
    }
}
