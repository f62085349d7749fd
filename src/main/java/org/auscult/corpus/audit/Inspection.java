package org.auscult.corpus.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.auscult.corpus.Corpus;

/**
 * A dataset's counts and warnings, as {@code dataset inspect} prints them.
 *
 * @param labels the number of recordings with each diagnosis
 */
public record Inspection(
        String layout, int recordings, long patients, Map<String, Integer> labels, List<String> warnings) {

    /** Opens the files, as {@link Audit#ofAudio} does. */
    public static Inspection of(Corpus corpus, boolean thorough) {
        List<String> warnings = new ArrayList<>(Audit.ofLabels(corpus.recordings()));
        warnings.addAll(Audit.ofAudio(corpus.recordings(), thorough));
        warnings.addAll(corpus.warnings());
        return new Inspection(
                corpus.layout(), corpus.recordings().size(), corpus.patients(), corpus.diagnoses(), warnings);
    }
}
