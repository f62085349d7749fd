package org.auscult.clinic.exam;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import org.auscult.access.account.Account;
import org.auscult.access.account.Stamp;
import org.auscult.base.RefusedException;
import org.auscult.base.StoredEntity;
import org.auscult.base.Text;
import org.auscult.clinic.patient.Patient;
import org.jspecify.annotations.Nullable;

@Entity
public class Exam extends StoredEntity {

    private static final long serialVersionUID = 1L;

    @ManyToOne(optional = false)
    private Patient patient;

    @ManyToOne(optional = false)
    private Account openedBy;

    private Instant openedAt;

    @Enumerated(EnumType.STRING)
    private ExamStatus status;

    private @Nullable String statusReason;

    @ManyToOne(optional = false)
    private Account statusSetBy;

    private Instant statusSetAt;

    /** That of its most abnormal recording. Triggers keep it, for the order of the worklist. */
    @Column(insertable = false, updatable = false)
    @SuppressWarnings("UnusedVariable")
    private double concern;

    protected Exam() {}

    public Exam(Patient patient, Stamp stamp) {
        this.patient = patient;
        this.openedBy = stamp.by();
        this.openedAt = stamp.at();
        become(ExamStatus.OPEN, null, stamp);
    }

    public boolean isEditable() {
        return status == ExamStatus.OPEN || status == ExamStatus.AMENDING;
    }

    public void requireEditable() {
        if (!isEditable()) {
            throw RefusedException.conflict(
                    status == ExamStatus.SIGNED
                            ? "This exam was signed by " + statusSetBy.getFullName() + ". Amend it to change it."
                            : "This exam was voided by " + statusSetBy.getFullName() + ".");
        }
    }

    public void sign(Stamp stamp) {
        requireEditable();
        become(ExamStatus.SIGNED, null, stamp);
    }

    void amend(@Nullable String reason, Stamp stamp) {
        if (status != ExamStatus.SIGNED) {
            throw RefusedException.conflict("Only a signed exam can be amended.");
        }
        become(ExamStatus.AMENDING, Text.required(reason, "reason", 1000), stamp);
    }

    void voidFor(@Nullable String reason, Stamp stamp) {
        if (status != ExamStatus.OPEN) {
            throw RefusedException.conflict("Only an open exam that was never signed can be voided.");
        }
        become(ExamStatus.VOIDED, Text.required(reason, "reason", 1000), stamp);
    }

    private void become(ExamStatus next, @Nullable String reason, Stamp stamp) {
        status = next;
        statusReason = reason;
        statusSetBy = stamp.by();
        statusSetAt = stamp.at();
    }

    public Patient getPatient() {
        return patient;
    }

    public Account getOpenedBy() {
        return openedBy;
    }

    public Instant getOpenedAt() {
        return openedAt;
    }

    public ExamStatus getStatus() {
        return status;
    }

    /** Why the exam is being amended, or why it was voided. */
    public @Nullable String getStatusReason() {
        return statusReason;
    }

    public Account getStatusSetBy() {
        return statusSetBy;
    }

    public Instant getStatusSetAt() {
        return statusSetAt;
    }
}
