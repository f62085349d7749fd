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

    private boolean wholeExam;

    private String text;

    /** As the asker was shown it. */
    private String maskedText;

    @ManyToOne(optional = false)
    private Account askedBy;

    private Instant askedAt;
    private @Nullable String answer;

    @ManyToOne
    private @Nullable Account answeredBy;

    private @Nullable Instant answeredAt;

    @ManyToOne
    private @Nullable Account readBy;

    private @Nullable Instant readAt;

    protected Question() {}

    /** One about the whole exam has a recording too, which stands for it in the specialists' queues. */
    Question(Recording recording, boolean wholeExam, @Nullable String text, Stamp stamp) {
        if (recording.isVoided() || recording.getExam().getStatus() == ExamStatus.VOIDED) {
            throw RefusedException.conflict("A voided recording cannot be sent to a specialist.");
        }
        this.recording = recording;
        this.wholeExam = wholeExam;
        this.text = Text.required(text, "question", LONGEST);
        this.maskedText = Redaction.of(this.text, recording);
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

    /** The first to acknowledge an answer is the one who is named. */
    void acknowledge(Stamp stamp) {
        if (answer == null) {
            throw RefusedException.conflict("This question has not been answered yet.");
        }
        if (readAt == null) {
            readBy = stamp.by();
            readAt = stamp.at();
        }
    }

    void moveTo(Recording refiled) {
        recording = refiled;
    }

    /** The text may name the wrong patient, which nothing would hide once it belongs to the right one. */
    void transferTo(Recording refiled) {
        text = Redaction.of(text, recording);
        maskedText = text;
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

    public boolean isWholeExam() {
        return wholeExam;
    }

    /** What specialists read. The patient's details may have been corrected since it was written, so it is masked once more. */
    public String getMaskedText() {
        return Redaction.of(maskedText, recording);
    }

    public boolean isUnread() {
        return answer != null && readAt == null;
    }

    public @Nullable Account getReadBy() {
        return readBy;
    }

    public @Nullable Instant getReadAt() {
        return readAt;
    }
}
