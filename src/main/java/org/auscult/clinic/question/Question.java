package org.auscult.clinic.question;

import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import org.auscult.access.account.Account;
import org.auscult.access.account.Stamp;
import org.auscult.base.RefusedException;
import org.auscult.base.StoredEntity;
import org.auscult.base.Text;
import org.auscult.clinic.exam.ExamStatus;
import org.auscult.clinic.recording.Recording;
import org.jspecify.annotations.Nullable;

@Entity
public class Question extends StoredEntity {

    private static final long serialVersionUID = 1L;
    private static final int LONGEST = 4000;

    @ManyToOne(optional = false)
    private Recording recording;

    private String text;

    @ManyToOne(optional = false)
    private Account askedBy;

    private Instant askedAt;
    private @Nullable String answer;

    @ManyToOne
    private @Nullable Account answeredBy;

    private @Nullable Instant answeredAt;

    protected Question() {}

    Question(Recording recording, @Nullable String text, Stamp stamp) {
        if (recording.isVoided() || recording.getExam().getStatus() == ExamStatus.VOIDED) {
            throw RefusedException.conflict("A voided recording cannot be sent to a specialist.");
        }
        this.recording = recording;
        this.text = Text.required(text, "question", LONGEST);
        this.askedBy = stamp.by();
        this.askedAt = stamp.at();
    }

    void answer(@Nullable String text, Stamp stamp) {
        if (answeredBy != null) {
            throw RefusedException.conflict(answeredBy.getFullName() + " has answered this question meanwhile.");
        }
        answer = Text.required(text, "answer", LONGEST);
        answeredBy = stamp.by();
        answeredAt = stamp.at();
    }

    void moveTo(Recording refiled) {
        recording = refiled;
    }

    /** The text may name the wrong patient, which nothing would hide once it belongs to the right one. */
    void transferTo(Recording refiled) {
        text = Redaction.of(text, recording);
        recording = refiled;
    }

    public Recording getRecording() {
        return recording;
    }

    public String getText() {
        return text;
    }

    public Account getAskedBy() {
        return askedBy;
    }

    public Instant getAskedAt() {
        return askedAt;
    }

    public @Nullable String getAnswer() {
        return answer;
    }

    public @Nullable Account getAnsweredBy() {
        return answeredBy;
    }

    public @Nullable Instant getAnsweredAt() {
        return answeredAt;
    }
}
