package org.auscult.clinic.report;

import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToOne;
import java.time.Instant;
import org.auscult.access.account.Account;
import org.auscult.access.account.Stamp;
import org.auscult.base.StoredEntity;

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

    TrainingRelease(SignedReport report, Stamp stamp) {
        this.report = report;
        this.releasedBy = stamp.by();
        this.releasedAt = stamp.at();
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
