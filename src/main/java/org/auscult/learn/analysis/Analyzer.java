package org.auscult.learn.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.auscult.learn.model.Doubt;
import org.auscult.learn.model.Ensemble;
import org.auscult.learn.model.Task;
import org.auscult.learn.output.Heartbeats;
import org.auscult.sound.DecodedAudio;
import org.auscult.sound.Decoder;
import org.auscult.sound.Gapless;
import org.auscult.sound.Preprocessing;
import org.auscult.sound.Quality;
import org.auscult.sound.SignalCheck;
import org.auscult.sound.SoundKind;
import org.auscult.sound.UnreadableAudioException;

/** Runs models on an audio file. */
public final class Analyzer {

    /** For checking the signal of a recording that no model listens to. */
    private static final int USUAL_RATE = 4000;

    private Analyzer() {}

    /**
     * Decodes the file once for each kind of preprocessing, and asks each model.
     *
     * @param models for one kind of sound, and at most one for each task */
    public static Analysis analyze(Path file, String name, List<Ensemble> models) throws UnreadableAudioException {
        int rate = models.stream().mapToInt(Ensemble::rate).max().orElse(USUAL_RATE);
        NavigableMap<Preprocessing, DecodedAudio> decoded = new TreeMap<>();
        List<TaskAnswer> answers = new ArrayList<>();
        for (Ensemble model : models) {
            Preprocessing preprocessing = model.bundle().model().design().preprocessing();
            DecodedAudio own = decoded.get(preprocessing);
            if (own == null) {
                own = Decoder.decode(file, rate, preprocessing);
                decoded.put(preprocessing, own);
            }
            answers.add(TaskAnswer.of(model, Gapless.of(own.sound())));
        }
        DecodedAudio audio = decoded.isEmpty()
                ? Decoder.decode(file, rate, Preprocessing.STANDARD)
                : decoded.lastEntry().getValue();
        double seconds = audio.sound().seconds();

        SoundKind kind = models.isEmpty()
                ? SoundKind.COUGH
                : models.getFirst().bundle().task().kind();
        Quality quality = SignalCheck.of(audio, kind);
        // Only some training sets mark poor recordings, so what one model learned of them serves all.
        if (quality == Quality.OK && answers.stream().anyMatch(one -> one.doubt() == Doubt.POOR_SIGNAL)) {
            quality = Quality.NOISY;
        }
        // No disease is suggested for a sound that the model of findings does not take for breathing.
        boolean foreign = answers.stream()
                .anyMatch(one -> one.bundle().task() == Task.LUNG_FINDINGS && one.doubt() == Doubt.UNFAMILIAR);
        Map<String, TaskResult> results = new LinkedHashMap<>();
        Measurements measurements = Measurements.NONE;
        List<SoundSegment> segments = new ArrayList<>();
        AverageBeat averageBeat = null;
        for (TaskAnswer answer : answers) {
            results.put(
                    answer.bundle().task().slug(),
                    (foreign ? answer.with(Doubt.UNFAMILIAR) : answer).result(quality, seconds));
            Heartbeats beats = answer.beats(quality).orElse(null);
            if (beats != null) {
                measurements = Measurements.of(beats);
                beats.sounds().forEach(sound -> segments.add(answer.placed(sound.label(), sound.span(), seconds)));
                averageBeat = beats.rate().isPresent() ? AverageBeat.of(answer.sound(), beats.clear()) : null;
            }
        }
        return new Analysis(
                name,
                TaskAnswer.milliseconds(seconds),
                quality.slug(),
                audio.warningsFor(kind),
                results,
                measurements,
                segments,
                averageBeat);
    }
}
