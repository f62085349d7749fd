package org.auscult.clinic.report;

import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToOne;
import java.time.Instant;
import org.auscult.access.account.Account;
import org.auscult.access.account.Stamp;
import org.auscult.base.StoredEntity;
import org.auscult.base.Text;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** Says that a signed report was entered in error. The report itself stays, and counts nowhere any more. */
@Entity
@Immutable
public class Retraction extends StoredEntity {

    private static final long serialVersionUID = 1L;

    @OneToOne(optional = false)
    private SignedReport report;

    private String reason;

    @ManyToOne(optional = false)
    private Account retractedBy;

    private Instant retractedAt;

    protected Retraction() {}

    Retraction(SignedReport report, @Nullable String reason, Stamp stamp) {
        this.report = report;
        this.reason = Text.required(reason, "reason", 1000);
        this.retractedBy = stamp.by();
        this.retractedAt = stamp.at();
    }

    public SignedReport getReport() {
        return report;
    }

    public String getReason() {
        return reason;
    }

    public Account getRetractedBy() {
        return retractedBy;
    }

    public Instant getRetractedAt() {
        return retractedAt;
    }
}
