package org.auscult.clinic.recording;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.auscult.base.Sha256;

/** Names a file's original bytes in the database. */
public record StoredAudio(String sha256, long bytes) {

    public static StoredAudio of(Path file) {
        try {
            return new StoredAudio(Sha256.of(file), Files.size(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
