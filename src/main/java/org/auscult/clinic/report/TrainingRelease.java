package org.auscult.clinic.report;

import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToOne;
import java.time.Instant;
import org.auscult.access.account.Account;
import org.auscult.base.StoredEntity;
import org.auscult.base.Times;

/** A physician's leave to use a report's findings as labels. It holds only while the patient's consent does. */
@Entity
public class TrainingRelease extends StoredEntity {

    private static final long serialVersionUID = 1L;

    @OneToOne(optional = false)
    private SignedReport report;

    @ManyToOne(optional = false)
    private Account releasedBy;

    private Instant releasedAt;

    protected TrainingRelease() {}

    TrainingRelease(SignedReport report, Account by) {
        this.report = report;
        this.releasedBy = by;
        this.releasedAt = Times.now();
    }

    public SignedReport getReport() {
        return report;
    }

    public Account getReleasedBy() {
        return releasedBy;
    }

    public Instant getReleasedAt() {
        return releasedAt;
    }
}
