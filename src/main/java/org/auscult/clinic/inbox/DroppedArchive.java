package org.auscult.clinic.inbox;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.auscult.base.Times;
import org.auscult.clinic.recording.ScratchFile;
import org.auscult.corpus.UnreadableCorpusException;
import org.auscult.corpus.archive.LimitedZip;
import org.auscult.sound.decode.Decoder;

/** Reads the files of a ZIP archive one at a time. A fault in one is that file's alone. */
final class DroppedArchive {

    static final int MOST_FILES = 500;

    /** What macOS and Windows put into folders and archives unasked. */
    private static final Pattern SYSTEM_FILE =
            Pattern.compile("(?i)(^|/)(__MACOSX/|\\._|\\.DS_Store$|Thumbs\\.db$|desktop\\.ini$)");

    /** Takes a file, whose content lasts only for the call. */
    @FunctionalInterface
    interface Receiver {
        void receive(DroppedFile file, Path content);
    }

    @FunctionalInterface
    private interface Reader {
        DroppedFile read(Path content, String path, LocalDate modifiedOn);
    }

    private DroppedArchive() {}

    /** The files that {@link #read} will give, without decoding them. */
    static List<DroppedFile> list(Path archive, String path) throws IOException {
        List<DroppedFile> files = new ArrayList<>();
        read(archive, path, DroppedFile::undecoded, (file, content) -> files.add(file));
        return files;
    }

    /** An archive that cannot be read at all is received as one file with a fault. */
    static void read(Path archive, String path, Receiver receiver) throws IOException {
        read(archive, path, DroppedFile::read, receiver);
    }

    private static void read(Path archive, String path, Reader reader, Receiver receiver) throws IOException {
        try (var zip = new LimitedZip(archive, "The archive")) {
            List<LimitedZip.Entry> files = zip.entries().stream()
                    .filter(entry ->
                            entry.isFile() && !SYSTEM_FILE.matcher(entry.name()).find())
                    .toList();
            if (files.isEmpty() || files.size() > MOST_FILES) {
                throw new UnreadableCorpusException(
                        files.isEmpty()
                                ? "The archive holds no files."
                                : "The archive holds more than the limit of " + MOST_FILES + " files.");
            }
            for (LimitedZip.Entry entry : files) {
                try (ScratchFile content = ScratchFile.of(out -> {})) {
                    receiver.receive(unpack(entry, path + "/" + entry.name(), content.path(), reader), content.path());
                }
            }
        } catch (UnreadableCorpusException e) {
            receiver.receive(DroppedFile.refused(path, String.valueOf(e.getMessage())), archive);
        }
    }

    private static DroppedFile unpack(LimitedZip.Entry entry, String path, Path content, Reader reader)
            throws IOException {
        try (OutputStream out = Files.newOutputStream(content)) {
            entry.copyTo(out, Decoder.MAX_BYTES);
        } catch (UnreadableCorpusException e) {
            return DroppedFile.refused(path, String.valueOf(e.getMessage()));
        }
        return reader.read(content, path, Times.dayOf(entry.modifiedAt()));
    }
}
