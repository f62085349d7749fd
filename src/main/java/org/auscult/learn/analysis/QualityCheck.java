package org.auscult.learn.analysis;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.auscult.learn.data.Decoding;
import org.auscult.learn.data.QualityClasses;
import org.auscult.learn.model.Ensemble;
import org.auscult.learn.model.Opinion;
import org.auscult.learn.model.StarterModels;
import org.auscult.learn.model.Task;
import org.auscult.learn.output.Heartbeats;
import org.auscult.sound.DecodedAudio;
import org.auscult.sound.Gapless;
import org.auscult.sound.Preprocessing;
import org.auscult.sound.Quality;
import org.auscult.sound.SignalCheck;
import org.auscult.sound.Sound;
import org.auscult.sound.SoundKind;

/**
 * The one verdict on a recording's quality, at upload and in every analysis. It asks only models that ship with
 * Auscult, so promoting or switching off a model does not change it.
 */
public final class QualityCheck {

    /** Of a longer recording the middle is judged, so that an upload is answered soon. */
    private static final int MOST_SECONDS = 120;

    private static final Map<SoundKind, Ensemble> LOADED = new ConcurrentHashMap<>();

    private QualityCheck() {}

    /** How the audio must be decoded. */
    public static Decoding decoding(SoundKind kind) {
        int rate = switch (kind) {
            case LUNG -> 4000;
            case HEART -> 2000;
            case COUGH -> 8000;
        };
        return new Decoding(kind, rate, Preprocessing.STANDARD);
    }

    public static Quality of(DecodedAudio audio, SoundKind kind) {
        return of(audio, kind, List.of());
    }

    /** @param answers what models have said of this audio already, so that none is asked twice */
    static Quality of(DecodedAudio audio, SoundKind kind, List<TaskAnswer> answers) {
        Quality signal = SignalCheck.of(audio, kind);
        if (signal != Quality.OK || kind == SoundKind.COUGH) {
            return signal;
        }
        Ensemble model = LOADED.computeIfAbsent(kind, QualityCheck::load);
        Opinion opinion = answers.stream()
                .filter(answer -> answer.bundle().id().equals(model.bundle().id())
                        && answer.sound().seconds() <= MOST_SECONDS)
                .map(TaskAnswer::opinion)
                .findFirst()
                .orElseGet(() ->
                        model.listen(middle(Gapless.of(audio.sound()).sound().resampled(model.rate()))));
        Heartbeats beats = opinion.marks().beats();
        if (beats != null) {
            return beats.areAudible() ? Quality.OK : Quality.NO_HEARTBEAT;
        }
        return switch (model.bundle().model().design().classes().names().get(opinion.outcome())) {
            case QualityClasses.USABLE -> Quality.OK;
            case QualityClasses.POOR -> Quality.POOR_CONTACT;
            case QualityClasses.HEART -> Quality.HEART_SOUND;
            case QualityClasses.CRYING -> Quality.CRYING;
            case QualityClasses.SPEECH -> Quality.SPEECH;
            default -> Quality.NOISY;
        };
    }

    private static Ensemble load(SoundKind kind) {
        return Ensemble.load(
                kind == SoundKind.LUNG
                        ? StarterModels.lungQuality()
                        : StarterModels.of(Task.HEART).orElseThrow());
    }

    private static Sound middle(Sound sound) {
        int length = Math.min(sound.samples().length, MOST_SECONDS * sound.rate());
        return sound.excerpt((sound.samples().length - length) / 2, length);
    }
}
