package org.auscult.corpus;

import java.util.List;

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
}
