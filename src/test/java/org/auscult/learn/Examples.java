package org.auscult.learn;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.Labels;
import org.auscult.corpus.Side;
import org.auscult.corpus.Subject;
import org.auscult.label.TimedLabel;
import org.auscult.learn.data.Example;
import org.auscult.sound.Quality;
import org.auscult.sound.synthetic.Synthesizer;

/** Examples for tests that look at labels and not at sound. */
public final class Examples {

    private Examples() {}

    public static Example of(String patient, String audio, String label) {
        return of(patient, audio, Set.of(label), "device", null, List.of());
    }

    public static Example of(
            String patient, String audio, Set<String> labels, String device, Side side, List<TimedLabel> spans) {
        var recording = new LabelledRecording(
                Path.of(audio), new Subject(patient, null, null), Labels.ofDiagnosis(null), null, device, side);
        return new Example(
                recording,
                "test",
                audio,
                labels,
                spans,
                Quality.OK,
                () -> Synthesizer.breathing(4, 1).resampled(4000));
    }

    /** A recording that is too poor to interpret. Its label may say what it holds. */
    public static Example poor(String patient, String holds) {
        Example example = of(patient, patient, Set.of(), "device", null, List.of());
        return new Example(
                example.recording().with(new Labels(holds, null, List.of(), true)),
                "test",
                patient,
                Set.of(),
                List.of(),
                Quality.OK,
                example.sound());
    }
}
