package org.auscult.lab.comparison;

import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import org.auscult.access.account.Account;
import org.auscult.base.RefusedException;
import org.auscult.base.StoredEntity;
import org.auscult.clinic.analysis.AnalysisState;
import org.auscult.lab.dataset.DatasetVersion;
import org.auscult.registry.StoredModel;
import org.jspecify.annotations.Nullable;

/** A request to compare two models, and then its result. */
@Entity
public class ModelComparison extends StoredEntity {

    private static final long serialVersionUID = 1L;

    @ManyToOne(optional = false)
    private StoredModel candidate;

    /** When the comparison was asked for. */
    @ManyToOne(optional = false)
    private StoredModel active;

    @ManyToOne(optional = false)
    private DatasetVersion version;

    private Instant requestedAt;

    @Enumerated(EnumType.STRING)
    private AnalysisState state;

    @Column(name = "json")
    @Convert(converter = ComparisonResult.Converter.class)
    private @Nullable ComparisonResult result;

    private @Nullable String failure;
    private int percentDone;
    private boolean cancelled;

    protected ModelComparison() {}

    ModelComparison(StoredModel candidate, StoredModel active, DatasetVersion version, Instant now) {
        this.candidate = candidate;
        this.active = active;
        this.version = version;
        this.requestedAt = now;
        this.state = AnalysisState.PENDING;
    }

    void complete(ComparisonResult result) {
        state = AnalysisState.DONE;
        this.result = result;
    }

    void fail(String cause) {
        state = AnalysisState.FAILED;
        failure = cause;
    }

    void advanceTo(int percent) {
        percentDone = percent;
    }

    void cancel(Account by) {
        if (!isPending()) {
            throw RefusedException.conflict("This comparison has already ended.");
        }
        fail("Cancelled by " + by.getFullName() + ".");
        cancelled = true;
    }

    void retryIfFailed(Instant now) {
        if (state == AnalysisState.FAILED) {
            state = AnalysisState.PENDING;
            failure = null;
            cancelled = false;
            percentDone = 0;
            requestedAt = now;
        }
    }

    public StoredModel getCandidate() {
        return candidate;
    }

    public StoredModel getActive() {
        return active;
    }

    public DatasetVersion getVersion() {
        return version;
    }

    public Instant getRequestedAt() {
        return requestedAt;
    }

    public AnalysisState getState() {
        return state;
    }

    public int getPercentDone() {
        return state == AnalysisState.DONE ? 100 : percentDone;
    }

    /** A cancelled comparison counts as failed. */
    public boolean isCancelled() {
        return cancelled;
    }

    public boolean isPending() {
        return state == AnalysisState.PENDING;
    }

    public @Nullable String getFailure() {
        return failure;
    }

    public @Nullable ComparisonResult getResult() {
        return result;
    }
}
