package org.auscult.clinic.recording;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.UUID;
import org.auscult.sound.Decoder;
import org.auscult.sound.Preprocessing;
import org.auscult.sound.SoundKind;
import org.auscult.sound.UnreadableAudioException;

/** A viewer asks for a new picture at every scroll and zoom, so decoded sound is kept for a while. */
@ApplicationScoped
public class PlaybackCache {

    private static final long MOST_SAMPLES = 64_000_000;

    private final Cache<UUID, Playback> decoded = Caffeine.newBuilder()
            .maximumWeight(MOST_SAMPLES)
            .weigher((UUID id, Playback playback) -> playback.sound().samples().length)
            .expireAfterAccess(Duration.ofMinutes(15))
            .executor(Runnable::run)
            .build();

    @Inject
    private AudioRepository originals;

    Playback of(Recording recording) {
        return decoded.get(recording.getId(), id -> decode(recording));
    }

    private Playback decode(Recording recording) {
        SoundKind kind = recording.getKind();
        int rate = Playback.rate(kind);
        try (ScratchFile file = originals.fileOf(recording)) {
            return new Playback(
                    Decoder.decode(file.path(), rate, Preprocessing.STANDARD)
                            .sound()
                            .resampled(rate),
                    kind);
        } catch (UnreadableAudioException e) {
            throw new IllegalStateException("Recording " + recording.getId() + " was readable when it was filed", e);
        }
    }
}
