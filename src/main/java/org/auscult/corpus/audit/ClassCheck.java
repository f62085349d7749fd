package org.auscult.corpus.audit;

import static java.util.stream.Collectors.joining;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.Warnings;

/** Finds classes too small to learn or to score, and recordings that belong to none. */
final class ClassCheck {

    /** One for each fold of a five-fold evaluation. */
    private static final int FEWEST_PATIENTS = 5;

    private ClassCheck() {}

    static void run(List<LabelledRecording> recordings, Warnings warnings) {
        Map<String, Set<String>> patients = new TreeMap<>();
        boolean someAges =
                recordings.stream().anyMatch(recording -> recording.subject().age() != null);
        for (LabelledRecording recording : recordings) {
            String diagnosis = recording.labels().diagnosis();
            if (diagnosis == null) {
                warnings.add("Unlabelled recordings, which form no class", RecordingNames.of(recording));
            } else {
                patients.computeIfAbsent(diagnosis, unused -> new HashSet<>())
                        .add(recording.subject().id());
            }
            if (recording.labels().poorQuality()) {
                warnings.add("Recordings that the source marks as of poor quality", RecordingNames.of(recording));
            }
            if (someAges && recording.subject().age() == null) {
                warnings.add("Patients of unknown age", recording.subject().id());
            }
        }
        String small = patients.entrySet().stream()
                .filter(ofClass -> ofClass.getValue().size() < FEWEST_PATIENTS)
                .map(ofClass -> ofClass.getKey() + " (" + ofClass.getValue().size() + ")")
                .collect(joining(", "));
        if (!small.isEmpty()) {
            warnings.add("Classes with too few patients, fewer than " + FEWEST_PATIENTS + ": " + small + ".");
        }
        if (patients.size() == 1) {
            warnings.add("There is only one class, so a model has nothing to tell apart.");
        }
    }
}
