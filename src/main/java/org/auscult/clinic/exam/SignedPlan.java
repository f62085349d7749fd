package org.auscult.clinic.exam;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.ManyToOne;
import java.io.Serializable;
import java.time.Instant;
import java.time.LocalDate;
import org.auscult.access.account.Account;
import org.auscult.access.account.Stamp;
import org.auscult.base.Times;
import org.auscult.clinic.term.CarePlan;
import org.jspecify.annotations.Nullable;

/** The plan of an exam's standing report, and who has acknowledged it. */
@Embeddable
public class SignedPlan implements Serializable {
    private static final long serialVersionUID = 1L;

    @Enumerated(EnumType.STRING)
    private CarePlan plan;

    /** The start of the day, so that queries can compare it with the times of visits. */
    private @Nullable Instant reviewAt;

    @ManyToOne
    private @Nullable Account acknowledgedBy;

    private @Nullable Instant acknowledgedAt;

    protected SignedPlan() {}

    SignedPlan(CarePlan plan, @Nullable LocalDate reviewOn) {
        this.plan = plan;
        this.reviewAt = reviewOn == null ? null : Times.startOf(reviewOn);
    }

    /** The first to acknowledge it is the one who is named. */
    public void acknowledge(Stamp stamp) {
        if (acknowledgedAt == null) {
            acknowledgedBy = stamp.by();
            acknowledgedAt = stamp.at();
        }
    }

    public void withdrawAcknowledgement() {
        acknowledgedBy = null;
        acknowledgedAt = null;
    }

    /** Whether it asks something of the clinic: emergency care, a referral, or a review on a given day. */
    public boolean isActionable() {
        return plan == CarePlan.EMERGENCY || plan == CarePlan.REFER || reviewAt != null;
    }

    public CarePlan getPlan() {
        return plan;
    }

    public @Nullable LocalDate getReviewOn() {
        return reviewAt == null ? null : Times.dayOf(reviewAt);
    }

    public @Nullable Account getAcknowledgedBy() {
        return acknowledgedBy;
    }

    public @Nullable Instant getAcknowledgedAt() {
        return acknowledgedAt;
    }
}
