package org.auscult.clinic.worklist;

/**
 * What waits for the caller in their clinics. A count that is for another role is 0.
 *
 * @param sent exams that no physician has claimed
 * @param urgent those among them that are urgent or have a dangerous sign
 * @param returned exams that wait for a retake: all for a nurse, and for a physician those that they sent
 * @param questions those that no specialist has answered
 * @param answers those that no physician has acknowledged
 * @param inbox files that have waited in the inbox for more than a day
 * @param emergencies plans of emergency care that nobody has acknowledged: all for a nurse, and for a physician those of exams that they sent
 * @param referrals likewise
 * @param due patients who are due or overdue for a review
 */
public record WaitingCounts(
        long sent,
        long urgent,
        long returned,
        long questions,
        long answers,
        long inbox,
        long emergencies,
        long referrals,
        long due) {}
