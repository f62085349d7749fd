package org.auscult.clinic.worklist;

import java.time.LocalDate;
import org.auscult.base.Times;
import org.jspecify.annotations.Nullable;

/**
 * Which exams the worklist shows.
 *
 * @param search words of a name or record number
 * @param mine only exams that the caller opened
 * @param flagged only exams in which a model detected a sound or suggests a disease
 * @param since only exams of this day or later
 */
public record WorklistFilter(
        Stage stage,
        @Nullable String search,
        boolean mine,
        boolean flagged,
        @Nullable LocalDate since) {

    public WorklistFilter {
        if (since != null) {
            Times.requireFourDigitYear(since);
        }
    }

    public enum Stage {
        UNREVIEWED,
        AWAITING_SPECIALIST,
        ANSWERED,
        SIGNED,
        ALL
    }
}
