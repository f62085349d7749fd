package org.auscult.lab.dataset;

import static java.util.stream.Collectors.toMap;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.Labels;
import org.auscult.corpus.Side;
import org.auscult.corpus.Subject;
import org.auscult.corpus.audit.AudioFacts;
import org.auscult.learn.model.Task;

/** Made-up candidates, and the drafts that they give. */
final class Offered {
    final List<Candidate> all = new ArrayList<>();

    /** The name of the sound is also its fingerprint. */
    Offered add(String patient, String sound, Labels labels, String device, Double age, Side side) {
        var recording = new LabelledRecording(
                Path.of(patient + "-" + sound), new Subject(patient, age, null), labels, null, device, side);
        all.add(new Candidate(
                UUID.randomUUID(), "test", recording, new AudioFacts(sound, 4000, 10), false, null, null));
        return this;
    }

    Offered add(String patient, String sound, String diagnosis, Side side) {
        return add(patient, sound, Labels.ofDiagnosis(diagnosis), "scope", null, side);
    }

    /** With two recordings each. */
    Offered patients(String diagnosis, int from, int to) {
        IntStream.range(from, to)
                .mapToObj(number -> diagnosis + number)
                .forEach(patient ->
                        add(patient, patient + "a", diagnosis, null).add(patient, patient + "b", diagnosis, null));
        return this;
    }

    Draft draft(PreviousSplit... earlier) {
        return draft(dataset(Task.LUNG_DISEASE, Filter.NONE, Map.of()), earlier);
    }

    Draft draft(CuratedDataset dataset, PreviousSplit... earlier) {
        return new Draft(dataset, all, List.of(), List.of(earlier));
    }

    static CuratedDataset dataset(Task task, Filter filter, Map<String, String> classes) {
        return new CuratedDataset("Test", task, null, new Curation(List.of(), true, true, filter, classes, true, 20));
    }

    /** Fails if a patient is on both sides. */
    static Map<String, Side> sidesOf(Draft draft) {
        return draft.included().stream()
                .map(one -> Map.entry(one.patient(), one.recording().side()))
                .distinct()
                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
    }
}
