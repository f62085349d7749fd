package org.auscult.annotation.queue;

import java.io.Serializable;
import java.time.Instant;
import org.auscult.annotation.RecordingFacts;
import org.auscult.annotation.WorksheetState;
import org.jspecify.annotations.Nullable;

/**
 * A recording that has left a queue.
 *
 * @param skipReason null unless it was skipped
 */
public record PastEntry(
        RecordingFacts recording,
        WorksheetState state,
        boolean adjudicating,
        @Nullable String skipReason,
        Instant savedAt)
        implements Serializable {}
