package org.auscult.corpus.audit;

import static java.util.stream.Collectors.toCollection;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.Side;
import org.auscult.corpus.Warnings;
import org.jspecify.annotations.Nullable;

/** Finds patients on both sides of a split, and classes missing from one side. */
final class SplitCheck {

    private SplitCheck() {}

    static void run(List<LabelledRecording> recordings, Warnings warnings) {
        Set<String> onBothSides =
                values(recordings, Side.TRAIN, recording -> recording.subject().id());
        onBothSides.retainAll(
                values(recordings, Side.TEST, recording -> recording.subject().id()));
        onBothSides.forEach(patient -> warnings.add("Patients on both sides of the split", patient));
        if (Arrays.stream(Side.values())
                .allMatch(side -> recordings.stream().anyMatch(recording -> recording.side() == side))) {
            missingClasses(recordings, Side.TRAIN, "training", warnings);
            missingClasses(recordings, Side.TEST, "test", warnings);
            recordings.stream()
                    .filter(recording -> recording.side() == null)
                    .forEach(recording ->
                            warnings.add("Recordings on neither side of the split", RecordingNames.of(recording)));
        }
    }

    private static void missingClasses(List<LabelledRecording> recordings, Side side, String part, Warnings warnings) {
        Set<String> missing = values(
                recordings,
                side == Side.TRAIN ? Side.TEST : Side.TRAIN,
                recording -> recording.labels().diagnosis());
        missing.removeAll(
                values(recordings, side, recording -> recording.labels().diagnosis()));
        if (!missing.isEmpty()) {
            warnings.add(
                    "Classes missing from the " + part + " part of the split: " + String.join(", ", missing) + ".");
        }
    }

    private static Set<String> values(
            List<LabelledRecording> recordings, Side side, Function<LabelledRecording, @Nullable String> value) {
        return recordings.stream()
                .filter(recording -> recording.side() == side)
                .map(value)
                .filter(Objects::nonNull)
                .collect(toCollection(TreeSet::new));
    }
}
