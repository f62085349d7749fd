package org.auscult.clinic.exam;

/** Fired inside the transaction of something that a person must hear of. */
public record Notice(Event event, Exam exam) {

    /** The slugs are those of the webhook. */
    public enum Event {
        URGENT_EXAM,
        UNCLAIMED_EXAM,
        ESCALATED_EXAM,
        RETAKE_REQUESTED,
        QUESTION_ANSWERED,
        EMERGENCY_PLAN,
        REFERRAL_PLAN
    }
}
