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
 * @param reportId of the released report that labelled it, if one did
 * @param leftOut why it is not in the dataset; null if it is
 */
record Candidate(
        UUID recordingId,
        String origin,
        LabelledRecording recording,
        AudioFacts audio,
        boolean annotated,
        @Nullable UUID reportId,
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
        return new Candidate(recordingId, origin, recording.with(labels), audio, annotated, reportId, leftOut);
    }

    Candidate annotatedAs(Labels agreed) {
        return new Candidate(
                recordingId,
                origin,
                recording.with(recording.labels().correctedBy(agreed)),
                audio,
                true,
                reportId,
                leftOut);
    }

    Candidate reportedIn(UUID report) {
        return new Candidate(recordingId, origin, recording, audio, annotated, report, leftOut);
    }

    Candidate on(@Nullable Side side) {
        return new Candidate(recordingId, origin, recording.on(side), audio, annotated, reportId, leftOut);
    }

    /** An earlier cause is kept. */
    Candidate leftOutFor(String cause) {
        return new Candidate(
                recordingId, origin, recording, audio, annotated, reportId, requireNonNullElse(leftOut, cause));
    }
}
