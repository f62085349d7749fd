package org.auscult.lab.dataset;

import static java.util.Objects.requireNonNullElse;

import java.util.UUID;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.Labels;
import org.auscult.corpus.Side;
import org.auscult.corpus.audit.AudioFacts;
import org.jspecify.annotations.Nullable;

/**
 * A recording that a dataset's sources offer.
 *
 * @param origin the import that brought it, or the clinic
 * @param annotated whether the specialists' agreed result is in its labels
 * @param leftOut why it is not in the dataset; null if it is
 */
record Candidate(
        UUID recordingId,
        String origin,
        LabelledRecording recording,
        AudioFacts audio,
        boolean annotated,
        @Nullable String leftOut) {

    static final String UNKNOWN = "unknown";

    boolean isIncluded() {
        return leftOut == null;
    }

    String patient() {
        return recording.subject().id();
    }

    String site() {
        return recording.site() == null ? UNKNOWN : recording.site().slug();
    }

    Candidate with(Labels labels) {
        return new Candidate(recordingId, origin, recording.with(labels), audio, annotated, leftOut);
    }

    Candidate annotatedAs(Labels agreed) {
        return new Candidate(
                recordingId, origin, recording.with(recording.labels().correctedBy(agreed)), audio, true, leftOut);
    }

    Candidate on(@Nullable Side side) {
        return new Candidate(recordingId, origin, recording.on(side), audio, annotated, leftOut);
    }

    /** An earlier cause is kept. */
    Candidate leftOutFor(String cause) {
        return new Candidate(recordingId, origin, recording, audio, annotated, requireNonNullElse(leftOut, cause));
    }
}
