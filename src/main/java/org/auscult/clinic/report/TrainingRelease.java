package org.auscult.clinic.report;

import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToOne;
import java.time.Instant;
import org.auscult.access.Account;
import org.auscult.base.StoredEntity;
import org.auscult.base.Times;

/** A physician's leave to use a report's findings as labels. It holds only while the patient's consent does. */
@Entity
public class TrainingRelease extends StoredEntity {

    private static final long serialVersionUID = 1L;

    @OneToOne(optional = false)
    private Report report;

    @ManyToOne(optional = false)
    private Account releasedBy;

    private Instant releasedAt;

    protected TrainingRelease() {}

    TrainingRelease(Report report, Account by) {
        this.report = report;
        this.releasedBy = by;
        this.releasedAt = Times.now();
    }

    public Report getReport() {
        return report;
    }

    public Account getReleasedBy() {
        return releasedBy;
    }

    public Instant getReleasedAt() {
        return releasedAt;
    }
}
