package org.auscult.clinic.recording;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.UUID;
import org.auscult.sound.SoundKind;
import org.auscult.sound.decode.Decoder;
import org.auscult.sound.decode.Preprocessing;
import org.auscult.sound.decode.UnreadableAudioException;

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
        return of(recording.getId(), recording.getAudio(), recording.getKind());
    }

    /** The id is that of the recording or other row that holds the audio, which the caller has loaded. */
    public Playback of(UUID id, StoredAudio audio, SoundKind kind) {
        return decoded.get(id, key -> decode(audio, kind));
    }

    private Playback decode(StoredAudio audio, SoundKind kind) {
        int rate = Playback.rate(kind);
        try (ScratchFile file = originals.fileOf(audio)) {
            return DecodingQueue.run(
                    file.path(),
                    () -> new Playback(
                            Decoder.decode(file.path(), rate, Preprocessing.STANDARD)
                                    .sound()
                                    .resampled(rate),
                            kind));
        } catch (UnreadableAudioException e) {
            throw new IllegalStateException("The audio " + audio.sha256() + " was readable when it was stored", e);
        }
    }
}
