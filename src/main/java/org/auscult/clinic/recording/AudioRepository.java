package org.auscult.clinic.recording;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.logging.Logger;
import java.util.zip.CRC32C;
import org.apache.commons.codec.digest.DigestUtils;
import org.auscult.access.Repository;
import org.auscult.base.RefusedException;

/**
 * The original bytes of recordings, by their SHA-256, against which all that is read is checked. Its callers have already
 * loaded the recording.
 */
@ApplicationScoped
public class AudioRepository extends Repository {

    private static final Logger LOG = Logger.getLogger(AudioRepository.class.getName());
    private static final int CHUNK_BYTES = 1 << 20;

    /** The checksum of each chunk of audio that was found whole, so that a part can be checked without the rest. */
    private final Cache<StoredAudio, long[]> checksums =
            Caffeine.newBuilder().maximumSize(10_000).executor(Runnable::run).build();

    /** Joins the caller's transaction. Audio that is already there is not stored twice, and is repaired if damaged. */
    public void put(String sha256, Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            long chunks = Math.ceilDiv(Files.size(file), CHUNK_BYTES);
            for (int number = 0; number < chunks; number++) {
                forAllPatients().executeSql("""
                        insert into audio_chunk values (?1, ?2, ?3)
                        on conflict (sha256, number) do update set bytes = excluded.bytes
                        where audio_chunk.bytes <> excluded.bytes
                        """, sha256, number, in.readNBytes(CHUNK_BYTES));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Refuses damaged audio before the last byte is written, so what was written never passes for the whole. */
    public void copy(StoredAudio audio, long offset, long length, OutputStream out) throws IOException {
        if (length == audio.bytes()) {
            copyWhole(audio, out);
            return;
        }
        long[] known = checksums.getIfPresent(audio);
        long[] expected = known == null ? copyWhole(audio, OutputStream.nullOutputStream()) : known;
        long end = offset + length;
        for (long at = offset; at < end; ) {
            int number = (int) (at / CHUNK_BYTES);
            int skipped = (int) (at % CHUNK_BYTES);
            int count = (int) Math.min(CHUNK_BYTES - skipped, end - at);
            byte[] chunk = chunk(audio, number);
            if (checksumOf(chunk) != expected[number]) {
                throw damaged(audio, "its chunk " + number + " has changed");
            }
            out.write(chunk, skipped, count);
            at += count;
        }
    }

    public ScratchFile fileOf(Recording recording) {
        return fileOf(recording.getAudio());
    }

    public ScratchFile fileOf(StoredAudio audio) {
        return ScratchFile.of(out -> copyWhole(audio, out));
    }

    /** Returns the checksums of the chunks. */
    private long[] copyWhole(StoredAudio audio, OutputStream out) throws IOException {
        MessageDigest digest = DigestUtils.getSha256Digest();
        long[] sums = new long[(int) Math.ceilDiv(audio.bytes(), CHUNK_BYTES)];
        for (int number = 0; number < sums.length; number++) {
            byte[] chunk = chunk(audio, number);
            digest.update(chunk);
            sums[number] = checksumOf(chunk);
            if (number == sums.length - 1
                    && !HexFormat.of().formatHex(digest.digest()).equals(audio.sha256())) {
                throw damaged(audio, "its bytes have changed");
            }
            out.write(chunk);
        }
        checksums.put(audio, sums);
        return sums;
    }

    private byte[] chunk(StoredAudio audio, int number) {
        long length = Math.min(CHUNK_BYTES, audio.bytes() - (long) number * CHUNK_BYTES);
        return forAllPatients()
                .sql(
                        byte[].class,
                        "select bytes from audio_chunk where sha256 = ?1 and number = ?2",
                        audio.sha256(),
                        number)
                .first()
                .filter(bytes -> bytes.length >= length)
                .orElseThrow(() -> damaged(audio, "its chunk " + number + " is missing or cut short"));
    }

    private static long checksumOf(byte[] chunk) {
        var checksum = new CRC32C();
        checksum.update(chunk);
        return checksum.getValue();
    }

    private static RefusedException damaged(StoredAudio audio, String fault) {
        String message =
                "The stored audio %s is damaged: %s.".formatted(audio.sha256().substring(0, 12), fault);
        LOG.warning(message);
        return RefusedException.conflict(message);
    }
}
