package org.auscult.clinic.recording;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.auscult.base.RefusedException;
import org.auscult.base.Text;
import org.auscult.learn.analysis.QualityCheck;
import org.auscult.learn.data.Decoding;
import org.auscult.sound.Quality;
import org.auscult.sound.decode.DecodedAudio;
import org.auscult.sound.decode.Decoder;
import org.auscult.sound.decode.FingerprintedAudio;
import org.auscult.sound.decode.UnreadableAudioException;
import org.jspecify.annotations.Nullable;

/**
 * A file that was decoded and found to be sound.
 *
 * @param fingerprint a hash of the samples, which a changed header or a lossless conversion leaves the same
 */
public record CheckedAudio(
        CaptureSource source,
        String fileName,
        String sha256,
        String fingerprint,
        long bytes,
        double seconds,
        int originalRate,
        Quality quality,
        List<String> warnings) {

    private static final int LONGEST_NAME = 255;

    public static CheckedAudio of(Path file, @Nullable String name, CaptureSource source) {
        StoredAudio stored = StoredAudio.of(file);
        Decoding decoding = QualityCheck.decoding(source.kind());
        try {
            return DecodingQueue.run(file, () -> {
                FingerprintedAudio decoded =
                        Decoder.decodeWithFingerprint(file, decoding.rate(), decoding.preprocessing());
                DecodedAudio audio = decoded.audio();
                return new CheckedAudio(
                        source,
                        withoutFolders(name),
                        stored.sha256(),
                        decoded.fingerprint(),
                        stored.bytes(),
                        audio.sound().seconds(),
                        audio.originalRate(),
                        QualityCheck.of(audio, source.kind()),
                        audio.warningsFor(source.kind()));
            });
        } catch (UnreadableAudioException e) {
            throw RefusedException.invalid(Objects.requireNonNull(e.getMessage()));
        }
    }

    private static String withoutFolders(@Nullable String path) {
        String name = Text.tidy(path).replaceAll("\\s", " ").replaceFirst(".*[/\\\\]", "");
        return name.isEmpty() ? "recording" : Text.tidy(name.substring(Math.max(0, name.length() - LONGEST_NAME)));
    }
}
