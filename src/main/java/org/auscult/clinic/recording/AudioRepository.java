package org.auscult.clinic.recording;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.auscult.access.Repository;
import org.auscult.base.RefusedException;

/** The original bytes of recordings, by their SHA-256. Its callers have already loaded the recording. */
@ApplicationScoped
public class AudioRepository extends Repository {

    private static final int CHUNK_BYTES = 1 << 20;

    /** Joins the caller's transaction. Audio that is already there is not stored twice. */
    void put(String sha256, Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            long chunks = Math.ceilDiv(Files.size(file), CHUNK_BYTES);
            for (int number = 0; number < chunks; number++) {
                forAllPatients()
                        .executeSql(
                                "insert into audio_chunk values (?1, ?2, ?3) on conflict do nothing",
                                sha256,
                                number,
                                in.readNBytes(CHUNK_BYTES));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void copy(String sha256, long offset, long length, OutputStream out) throws IOException {
        long end = offset + length;
        for (long at = offset; at < end; ) {
            int number = (int) (at / CHUNK_BYTES);
            int skipped = (int) (at % CHUNK_BYTES);
            int count = (int) Math.min(CHUNK_BYTES - skipped, end - at);
            byte[] chunk = forAllPatients()
                    .sql(
                            byte[].class,
                            "select bytes from audio_chunk where sha256 = ?1 and number = ?2",
                            sha256,
                            number)
                    .first()
                    .filter(bytes -> bytes.length >= skipped + count)
                    .orElseThrow(() -> damaged(sha256, number));
            out.write(chunk, skipped, count);
            at += count;
        }
    }

    public ScratchFile fileOf(Recording recording) {
        return ScratchFile.of(out -> copy(recording.getSha256(), 0, recording.getBytes(), out));
    }

    private static RefusedException damaged(String sha256, int number) {
        return RefusedException.conflict("The stored audio %s is damaged: its chunk %d is missing or cut short."
                .formatted(sha256.substring(0, 12), number));
    }
}
