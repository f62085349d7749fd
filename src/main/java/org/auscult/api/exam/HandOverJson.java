package org.auscult.api.exam;

import java.time.Instant;
import java.util.List;
import org.auscult.access.account.Account;
import org.auscult.clinic.exam.HandOver;
import org.auscult.clinic.exam.HandOverStage;
import org.auscult.clinic.exam.Retake;
import org.auscult.clinic.exam.Urgency;
import org.jspecify.annotations.Nullable;

/**
 * Whose turn it is in an exam.
 *
 * @param heldBy the physician who claimed or returned it
 */
public record HandOverJson(
        HandOverStage stage,
        Urgency urgency,
        @Nullable String sentBy,
        @Nullable Instant sentAt,
        String note,
        @Nullable String heldBy,
        List<Retake> retakes,
        int version) {

    static HandOverJson of(HandOver handOver) {
        Account sender = handOver.getSentBy();
        Account holder = handOver.getHeldBy();
        return new HandOverJson(
                handOver.getStage(),
                handOver.getUrgency(),
                sender == null ? null : sender.getFullName(),
                handOver.getSentAt(),
                handOver.getSenderNote(),
                holder == null ? null : holder.getFullName(),
                handOver.getRetakes(),
                handOver.getVersion());
    }
}
