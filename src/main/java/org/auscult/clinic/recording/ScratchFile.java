package org.auscult.clinic.recording;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file that lasts as long as one piece of work. Decoders need a file, but audio is not left lying on the disk. */
public record ScratchFile(Path path) implements AutoCloseable {

    /** Writes a file's content. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    public static ScratchFile of(Content content) {
        try {
            var file = new ScratchFile(Files.createTempFile("audio-", ""));
            try (OutputStream out = Files.newOutputStream(file.path)) {
                content.writeTo(out);
                return file;
            } catch (IOException | RuntimeException e) {
                file.close();
                throw e;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        try {
            Files.deleteIfExists(path);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
