package org.auscult.clinic.worklist;

import java.time.LocalDate;
import java.util.Set;
import org.auscult.base.Times;
import org.jspecify.annotations.Nullable;

/**
 * Which exams the worklist shows.
 *
 * @param search words of a name or record number
 * @param mine only exams that the caller opened, sent or has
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
        /** The unreviewed exams and the plans to acknowledge. For a physician also unread answers, and for a nurse what was signed within a day. */
        TO_DO,
        UNREVIEWED,
        SENT,
        RETURNED,
        UNREAD,
        AWAITING_SPECIALIST,
        ANSWERED,
        SIGNED,
        /** Patients whose day of review has come. */
        DUE,
        ALL;

        /** Such a list has the most pressing first, and any other the newest. */
        boolean isWaiting() {
            return Set.of(TO_DO, UNREVIEWED, SENT, RETURNED, UNREAD).contains(this);
        }
    }

    /** Whether it would tell what the models heard or the specialists were asked. */
    boolean isForPhysiciansOnly() {
        return flagged
                || Set.of(Stage.UNREAD, Stage.AWAITING_SPECIALIST, Stage.ANSWERED)
                        .contains(stage);
    }
}
