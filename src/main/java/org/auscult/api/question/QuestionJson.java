package org.auscult.api.question;

import java.time.Instant;
import java.util.UUID;
import org.auscult.access.account.Account;
import org.auscult.clinic.question.Question;
import org.jspecify.annotations.Nullable;

/**
 * A question as physicians see it.
 *
 * @param maskedText what specialists read
 * @param unread whether it has an answer that nobody has acknowledged
 */
public record QuestionJson(
        UUID id,
        UUID recordingId,
        String text,
        String askedBy,
        Instant askedAt,
        @Nullable String answer,
        @Nullable String answeredBy,
        @Nullable Instant answeredAt,
        boolean wholeExam,
        String maskedText,
        boolean unread) {

    public static QuestionJson of(Question question) {
        Account specialist = question.getAnsweredBy();
        return new QuestionJson(
                question.getId(),
                question.getRecording().getId(),
                question.getText(),
                question.getAskedBy().getFullName(),
                question.getAskedAt(),
                question.getAnswer(),
                specialist == null ? null : specialist.getFullName(),
                question.getAnsweredAt(),
                question.isWholeExam(),
                question.getMaskedText(),
                question.isUnread());
    }
}
