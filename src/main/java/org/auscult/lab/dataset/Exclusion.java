package org.auscult.lab.dataset;

import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.UUID;
import org.auscult.access.account.Account;
import org.auscult.access.account.Stamp;
import org.auscult.base.StoredEntity;
import org.auscult.base.Text;
import org.jspecify.annotations.Nullable;

/** Keeps one recording, or all of one patient's, out of a dataset. */
@Entity
@SuppressWarnings("UnusedVariable") // Some columns are read only by queries.
public class Exclusion extends StoredEntity {

    private static final long serialVersionUID = 1L;

    private UUID datasetId;
    private @Nullable UUID recordingId;
    private @Nullable String patient;
    private String title;
    private String reason;

    @ManyToOne(optional = false)
    private Account excludedBy;

    private Instant excludedAt;

    protected Exclusion() {}

    Exclusion(CuratedDataset dataset, Candidate candidate, boolean wholePatient, @Nullable String reason, Stamp stamp) {
        this.datasetId = dataset.getId();
        this.recordingId = wholePatient ? null : candidate.recordingId();
        this.patient = wholePatient ? candidate.patient() : null;
        this.title = wholePatient
                ? "Patient " + patient
                : String.valueOf(candidate.recording().audio().getFileName());
        this.reason = Text.required(reason, "reason", 1000);
        this.excludedBy = stamp.by();
        this.excludedAt = stamp.at();
    }

    /** A recording's id, or a patient's. */
    String key() {
        return patient != null ? patient : String.valueOf(recordingId);
    }

    /** The recording's name, or the patient. */
    public String getTitle() {
        return title;
    }

    public String getReason() {
        return reason;
    }

    public Account getExcludedBy() {
        return excludedBy;
    }

    public Instant getExcludedAt() {
        return excludedAt;
    }
}
