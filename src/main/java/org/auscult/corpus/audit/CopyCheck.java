package org.auscult.corpus.audit;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.Warnings;
import org.jspecify.annotations.Nullable;

/** Finds identical audio under several names. */
final class CopyCheck {

    private CopyCheck() {}

    static void run(Map<LabelledRecording, AudioFacts> facts, Warnings warnings) {
        Map<String, List<LabelledRecording>> groups = new LinkedHashMap<>();
        facts.forEach((recording, audio) -> groups.computeIfAbsent(audio.fingerprint(), unused -> new ArrayList<>())
                .add(recording));
        groups.values().stream().filter(group -> group.size() > 1).forEach(group -> report(group, warnings));
    }

    private static void report(List<LabelledRecording> copies, Warnings warnings) {
        String names = copies.stream().limit(3).map(RecordingNames::of).collect(joining(" = "));
        if (differ(copies, recording -> recording.labels().diagnosis())
                || differ(copies, recording -> recording.labels().findings())) {
            warnings.add("Groups of identical audio with conflicting labels", names);
        } else {
            warnings.add("Groups of identical audio whose labels agree", names);
        }
        if (differ(copies, LabelledRecording::side)) {
            warnings.add("Groups of identical audio on both sides of the split", names);
        }
    }

    private static boolean differ(List<LabelledRecording> copies, Function<LabelledRecording, @Nullable Object> value) {
        return copies.stream().map(value).filter(Objects::nonNull).distinct().count() > 1;
    }
}
