package org.auscult.learn.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.auscult.learn.data.Decoding;
import org.auscult.learn.model.Doubt;
import org.auscult.learn.model.Ensemble;
import org.auscult.learn.model.Task;
import org.auscult.sound.Quality;
import org.auscult.sound.SoundKind;
import org.auscult.sound.decode.DecodedAudio;
import org.auscult.sound.decode.UnreadableAudioException;

/** Runs models on an audio file. */
public final class Analyzer {

    private Analyzer() {}

    /** For at least one model. */
    public static Analysis analyze(Path file, String name, List<Ensemble> models) throws UnreadableAudioException {
        return analyze(
                new DecodedFile(file), name, models.getFirst().bundle().task().kind(), models);
    }

    /**
     * Checks the recording's quality, and asks each model.
     *
     * @param models of that kind of sound, in the order of their tasks, and at most one for each
     */
    public static Analysis analyze(DecodedFile decoded, String name, SoundKind kind, List<Ensemble> models)
            throws UnreadableAudioException {

        List<TaskAnswer> answers = ask(models, decoded, kind);
        DecodedAudio audio = decoded.as(QualityCheck.decoding(kind));
        Quality quality = QualityCheck.of(decoded, kind);
        double seconds = audio.sound().seconds();
        Map<String, TaskResult> results = new LinkedHashMap<>();
        answers.forEach(answer -> results.put(answer.bundle().task().slug(), answer.result(quality, seconds)));
        Optional<TaskAnswer> measuring = answers.stream()
                .filter(answer -> !quality.isDeclined() && answer.measures())
                .findFirst();
        return new Analysis(
                name,
                TaskAnswer.milliseconds(seconds),
                quality.slug(),
                audio.warningsFor(kind),
                results,
                measuring.map(answer -> answer.measurements(quality)).orElse(Measurements.NONE),
                measuring.map(answer -> answer.segments(seconds)).orElse(List.of()),
                measuring.flatMap(TaskAnswer::averageBeat).orElse(null));
    }

    private static List<TaskAnswer> ask(List<Ensemble> models, DecodedFile file, SoundKind kind)
            throws UnreadableAudioException {
        int rate = models.stream().mapToInt(Ensemble::rate).max().orElse(0);
        List<TaskAnswer> answers = new ArrayList<>();
        // A model of diseases may build on that of findings.
        for (Ensemble model : models.reversed()) {
            var decoding =
                    new Decoding(kind, rate, model.bundle().model().design().preprocessing());
            TaskAnswer answer = file.answerOf(model.bundle(), () -> model, decoding, answers);
            boolean hum = model.bundle().task() == Task.LUNG_FINDINGS && file.keepsHum(decoding);
            answers.add(hum ? answer.with(Doubt.MAINS_HUM) : answer);
        }
        return answers.reversed();
    }
}
