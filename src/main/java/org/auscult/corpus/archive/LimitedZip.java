package org.auscult.corpus.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.auscult.corpus.UnreadableCorpusException;

/**
 * Reads a ZIP archive from outside. It counts the bytes that come out, whatever sizes the archive claims, and throws an
 * IOException only if the fault lies with this machine.
 */
public final class LimitedZip implements Closeable {

    private static final int MOST_GROWTH = 30;
    private static final long ALWAYS_ALLOWED_BYTES = 100L << 20;

    private final String archiveName;
    private final long mostBytes;
    private final ZipFile zip;
    private long unpacked;

    /** @param archiveName what refusals call it */
    public LimitedZip(Path archive, String archiveName) throws IOException, UnreadableCorpusException {
        this.archiveName = archiveName;
        this.mostBytes = ALWAYS_ALLOWED_BYTES + MOST_GROWTH * Files.size(archive);
        try {
            this.zip = ZipFile.builder()
                    .setPath(archive)
                    .setCharset(UTF_8)
                    .setMaxNumberOfDisks(1)
                    .get();
        } catch (IOException | RuntimeException e) {
            throw refusal("is not a ZIP archive, or was cut off");
        }
    }

    /** Folders and links too. */
    public List<Entry> entries() {
        return Collections.list(zip.getEntries()).stream().map(Entry::new).toList();
    }

    UnreadableCorpusException refusal(String fault) {
        return new UnreadableCorpusException(archiveName + " " + fault + ".");
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    /** One that cannot be read leaves the others readable. */
    public final class Entry {

        private final ZipArchiveEntry entry;

        private Entry(ZipArchiveEntry entry) {
            this.entry = entry;
        }

        /** With its folders. It is as the archive has it, and so is not safe to use as a path. */
        public String name() {
            return entry.getName().replace('\\', '/');
        }

        public boolean isFile() {
            return !name().endsWith("/") && !entry.isUnixSymlink();
        }

        public Instant modifiedAt() {
            return Instant.ofEpochMilli(entry.getTime());
        }

        public void copyTo(OutputStream out, long largestBytes) throws IOException, UnreadableCorpusException {
            if (hasNameInCodePage()) {
                throw refusal(
                        "holds " + name() + ", whose name is not in UTF-8; rename the file, or pack it with 7-Zip");
            }
            if (!zip.canReadEntryData(entry)) {
                throw refusal("has a password or an unusual compression; pack it again without");
            }
            try (var in = new CheckedInputStream(open(), new CRC32())) {
                byte[] buffer = new byte[1 << 16];
                long start = unpacked;
                for (int count = read(in, buffer); count >= 0; count = read(in, buffer)) {
                    unpacked += count;
                    if (unpacked > mostBytes) {
                        throw refusal(
                                "unpacks to more than " + MOST_GROWTH + " times its size, which no recordings do");
                    }
                    if (unpacked - start > largestBytes) {
                        throw refusal("holds " + name() + ", which is larger than the limit of " + (largestBytes >> 20)
                                + " MB");
                    }
                    out.write(buffer, 0, count);
                }
                if (in.getChecksum().getValue() != entry.getCrc()) {
                    throw damaged();
                }
            }
        }

        /** Windows may write a name in the machine's code page, and does not say which that is. */
        private boolean hasNameInCodePage() {
            return entry.getNameSource() == ZipArchiveEntry.NameSource.NAME
                    && new String(entry.getRawName(), UTF_8).contains("\uFFFD");
        }

        private InputStream open() throws UnreadableCorpusException {
            try {
                return zip.getInputStream(entry);
            } catch (IOException e) {
                throw damaged();
            }
        }

        private int read(InputStream in, byte[] buffer) throws UnreadableCorpusException {
            try {
                return in.read(buffer);
            } catch (IOException e) {
                throw damaged();
            }
        }

        private UnreadableCorpusException damaged() {
            return refusal("is damaged at " + name());
        }
    }
}
