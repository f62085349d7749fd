package org.auscult.clinic.inbox;

import java.nio.file.Path;
import java.time.LocalDate;
import org.apache.commons.lang3.StringUtils;
import org.auscult.base.Text;
import org.auscult.clinic.recording.DecodingQueue;
import org.auscult.clinic.recording.StoredAudio;
import org.auscult.corpus.archive.Unpacker;
import org.auscult.sound.decode.Decoder;
import org.auscult.sound.decode.FingerprintedAudio;
import org.auscult.sound.decode.Preprocessing;
import org.auscult.sound.decode.UnreadableAudioException;
import org.jspecify.annotations.Nullable;

/**
 * A file as it arrived, alone or in an archive.
 *
 * @param path its name, with its folders and its archive
 * @param modifiedOn null if the sender did not tell
 * @param fingerprint null if it has a fault, or was not decoded
 * @param fault why it cannot become a recording; null if it can
 */
public record DroppedFile(
        String path,
        @Nullable LocalDate modifiedOn,
        StoredAudio audio,
        @Nullable String fingerprint,
        double seconds,
        @Nullable String fault) {

    private static final int LONGEST_PATH = 1000;

    /** Only the length and the fingerprint are wanted, so the sound is kept at a low rate. */
    private static final int CHECKING_RATE = 1000;

    public DroppedFile {
        String tidy = Text.tidy(path).replace('\\', '/').replaceAll("\\s", " ").replaceAll("^/+|/+$", "");
        path = tidy.isEmpty() ? "recording" : Text.tidy(StringUtils.right(tidy, LONGEST_PATH));
        if (modifiedOn != null && (modifiedOn.getYear() < 0 || modifiedOn.getYear() > 9999)) {
            modifiedOn = null;
        }
    }

    static DroppedFile read(Path content, String path, @Nullable LocalDate modifiedOn) {
        if (Unpacker.isArchive(path)) {
            return refused(path, "An archive inside an archive is not opened. Unpack it, and add its files.");
        }
        try {
            return DecodingQueue.run(content, () -> {
                FingerprintedAudio decoded = Decoder.decodeWithFingerprint(content, CHECKING_RATE, Preprocessing.NONE);
                return new DroppedFile(
                        path,
                        modifiedOn,
                        StoredAudio.of(content),
                        decoded.fingerprint(),
                        decoded.audio().sound().seconds(),
                        null);
            });
        } catch (UnreadableAudioException e) {
            return refused(path, String.valueOf(e.getMessage()));
        }
    }

    /** With only its hash, which is quick to get. */
    static DroppedFile undecoded(Path content, String path, @Nullable LocalDate modifiedOn) {
        return new DroppedFile(path, modifiedOn, StoredAudio.of(content), null, 0, null);
    }

    static DroppedFile refused(String path, String fault) {
        return new DroppedFile(path, null, new StoredAudio("", 0), null, 0, Text.shortened(Text.tidy(fault)));
    }
}
