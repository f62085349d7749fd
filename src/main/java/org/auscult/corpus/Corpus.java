package org.auscult.corpus;

import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The recordings found in one folder or label table, in a stable order.
 *
 * @param warnings faults and traps that someone who trains on it should know
 */
public record Corpus(String layout, Source source, List<LabelledRecording> recordings, List<String> warnings) {

    public Corpus {
        recordings = List.copyOf(recordings);
        warnings = List.copyOf(warnings);
    }

    public Corpus with(List<LabelledRecording> selection) {
        return new Corpus(layout, source, selection, warnings);
    }

    public long patients() {
        return recordings.stream()
                .map(recording -> recording.subject().id())
                .distinct()
                .count();
    }

    /** The number of recordings with each diagnosis. Unlabelled ones are no class. */
    public SortedMap<String, Integer> diagnoses() {
        SortedMap<String, Integer> counts = new TreeMap<>();
        recordings.stream()
                .map(recording -> recording.labels().diagnosis())
                .filter(Objects::nonNull)
                .forEach(diagnosis -> counts.merge(diagnosis, 1, Integer::sum));
        return counts;
    }
}
