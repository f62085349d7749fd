package org.auscult.learn.analysis;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.auscult.learn.model.Doubt;
import org.auscult.learn.model.Ensemble;
import org.auscult.learn.model.Task;
import org.auscult.sound.DecodedAudio;
import org.auscult.sound.Decoder;
import org.auscult.sound.Gapless;
import org.auscult.sound.Quality;
import org.auscult.sound.SignalCheck;
import org.auscult.sound.SoundKind;
import org.auscult.sound.UnreadableAudioException;

/** From an audio file to every model's opinion of it. */
public final class Analyzer {

    /** For checking the signal of a recording that no model listens to. */
    private static final int USUAL_RATE = 4000;

    private Analyzer() {}

    /**
     * Decodes the file once, and asks each model.
     *
     * @param models for one kind of sound, and at most one for each task */
    public static Analysis analyze(Path file, String name, List<Ensemble> models) throws UnreadableAudioException {
        DecodedAudio audio = Decoder.decode(
                file, models.stream().mapToInt(Ensemble::rate).max().orElse(USUAL_RATE));
        Gapless gapless = Gapless.of(audio.sound());
        List<TaskAnswer> listenings =
                models.stream().map(model -> TaskAnswer.of(model, gapless)).toList();

        SoundKind kind = models.isEmpty()
                ? SoundKind.COUGH
                : models.getFirst().bundle().task().kind();
        Quality quality = SignalCheck.of(audio, kind);
        // Only some training sets mark poor recordings, so what one model learned of them serves all.
        if (quality == Quality.OK && listenings.stream().anyMatch(one -> one.doubt() == Doubt.POOR_SIGNAL)) {
            quality = Quality.NOISY;
        }
        // No disease is suggested for a sound that the model of findings does not take for breathing.
        boolean foreign = listenings.stream()
                .anyMatch(one -> one.bundle().task() == Task.LUNG_FINDINGS && one.doubt() == Doubt.UNFAMILIAR);
        Map<String, TaskResult> results = new LinkedHashMap<>();
        for (TaskAnswer listening : listenings) {
            TaskAnswer heeded = foreign ? listening.with(Doubt.UNFAMILIAR) : listening;
            results.put(
                    heeded.bundle().task().slug(),
                    heeded.result(quality, audio.sound().seconds()));
        }
        return new Analysis(
                name, TaskAnswer.milliseconds(audio.sound().seconds()), quality.slug(), audio.warnings(), results);
    }
}
