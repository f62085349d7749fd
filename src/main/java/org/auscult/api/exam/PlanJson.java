package org.auscult.api.exam;

import java.time.Instant;
import java.time.LocalDate;
import org.auscult.access.account.Account;
import org.auscult.clinic.exam.SignedPlan;
import org.auscult.clinic.term.CarePlan;
import org.jspecify.annotations.Nullable;

/** The plan of an exam's standing report. */
public record PlanJson(
        CarePlan plan,
        @Nullable LocalDate reviewOn,
        @Nullable String acknowledgedBy,
        @Nullable Instant acknowledgedAt) {

    static PlanJson of(SignedPlan signed) {
        Account by = signed.getAcknowledgedBy();
        return new PlanJson(
                signed.getPlan(),
                signed.getReviewOn(),
                by == null ? null : by.getFullName(),
                signed.getAcknowledgedAt());
    }
}
