package org.auscult.clinic.recording;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.auscult.base.RefusedException;
import org.auscult.base.Text;
import org.auscult.learn.analysis.DecodedFile;
import org.auscult.learn.analysis.QualityCheck;
import org.auscult.learn.data.Decoding;
import org.auscult.sound.Quality;
import org.auscult.sound.SoundKind;
import org.auscult.sound.decode.DecodedAudio;
import org.auscult.sound.decode.Decoder;
import org.auscult.sound.decode.FingerprintedAudio;
import org.auscult.sound.decode.Preprocessing;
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

    private record Subject(StoredAudio audio, SoundKind kind) {}

    /** A take is checked as it is recorded or enters the inbox, and again as it is filed. This holds a few full inboxes. */
    private static final Cache<Subject, CheckedAudio> RECENT =
            Caffeine.newBuilder().maximumSize(5000).executor(Runnable::run).build();

    public static CheckedAudio of(Path file, @Nullable String name, CaptureSource source) {
        var subject = new Subject(StoredAudio.of(file), source.kind());
        CheckedAudio checked = RECENT.getIfPresent(subject);
        if (checked == null) {
            checked = decode(file, subject);
            RECENT.put(subject, checked);
        }
        return checked.as(withoutFolders(name), source);
    }

    /** Without a name, device or tag, which may tell whose sound it is. */
    private static CheckedAudio decode(Path file, Subject subject) {
        SoundKind kind = subject.kind();
        Decoding decoding = QualityCheck.decoding(kind);
        try {
            return DecodingQueue.run(file, () -> {
                FingerprintedAudio decoded =
                        Decoder.decodeWithFingerprint(file, decoding.rate(), Preprocessing.STANDARD);
                var known = new DecodedFile(file, decoding.with(Preprocessing.STANDARD), decoded.audio());
                DecodedAudio audio = known.as(decoding);
                var checked = new CheckedAudio(
                        new CaptureSource(kind, null, ""),
                        "",
                        subject.audio().sha256(),
                        decoded.fingerprint(),
                        subject.audio().bytes(),
                        audio.sound().seconds(),
                        audio.originalRate(),
                        QualityCheck.of(known, kind),
                        audio.warningsFor(kind));
                JustDecoded.keep(checked, known);
                return checked;
            });
        } catch (UnreadableAudioException e) {
            throw RefusedException.invalid(Objects.requireNonNull(e.getMessage()));
        }
    }

    private CheckedAudio as(String name, CaptureSource from) {
        return new CheckedAudio(from, name, sha256, fingerprint, bytes, seconds, originalRate, quality, warnings);
    }

    private static String withoutFolders(@Nullable String path) {
        String name = Text.tidy(path).replaceAll("\\s", " ").replaceFirst(".*[/\\\\]", "");
        return name.isEmpty() ? "recording" : Text.tidy(name.substring(Math.max(0, name.length() - LONGEST_NAME)));
    }
}
