package org.auscult.learn.analysis;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.auscult.learn.data.Decoding;
import org.auscult.learn.model.Ensemble;
import org.auscult.learn.model.ModelBundle;
import org.auscult.learn.model.Opinion;
import org.auscult.learn.model.StarterModels;
import org.auscult.learn.model.Task;
import org.auscult.sound.Quality;
import org.auscult.sound.Sound;
import org.auscult.sound.SoundKind;
import org.auscult.sound.decode.DecodedAudio;
import org.auscult.sound.decode.SignalCheck;
import org.auscult.sound.decode.UnreadableAudioException;

/**
 * The one verdict on a recording's quality, at upload and in every analysis. It asks only models that ship with
 * Auscult, so promoting or switching off a model does not change it.
 */
public final class QualityCheck {

    /** Of a longer recording the middle is judged, so that an upload is answered soon. */
    private static final int MOST_SECONDS = 120;

    private static final Map<SoundKind, ModelBundle> STARTERS = new ConcurrentHashMap<>();
    private static final Map<SoundKind, Ensemble> LOADED = new ConcurrentHashMap<>();

    private QualityCheck() {}

    /** How the audio must be decoded. */
    public static Decoding decoding(SoundKind kind) {
        int rate = switch (kind) {
            case LUNG -> 4000;
            case HEART -> 2000;
            case COUGH -> 8000;
        };
        return Decoding.latest(kind, rate);
    }

    public static Quality of(DecodedFile file, SoundKind kind) throws UnreadableAudioException {
        DecodedAudio audio = file.as(decoding(kind));
        Quality signal = SignalCheck.of(audio, kind);
        if (signal.isDeclined() || kind == SoundKind.COUGH) {
            return signal;
        }
        ModelBundle starter = STARTERS.computeIfAbsent(kind, QualityCheck::starterOf);
        Supplier<Ensemble> model = () -> LOADED.computeIfAbsent(kind, unloaded -> Ensemble.load(starter));
        Opinion opinion = audio.sound().seconds() <= MOST_SECONDS
                ? file.answerOf(starter, model, decoding(kind), List.of()).opinion()
                : model.get()
                        .predict(middle(decoding(kind).inputOf(audio.sound()).sound()), Map.of());
        return signal.or(starter.model().screen().qualityOf(opinion.marks()));
    }

    private static ModelBundle starterOf(SoundKind kind) {
        return StarterModels.of(kind == SoundKind.LUNG ? Task.LUNG_FINDINGS : Task.HEART)
                .orElseThrow();
    }

    private static Sound middle(Sound sound) {
        int length = Math.min(sound.samples().length, MOST_SECONDS * sound.rate());
        return sound.excerpt((sound.samples().length - length) / 2, length);
    }
}
