package org.auscult.lab.comparison;

import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MappedSuperclass;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.auscult.access.account.Account;
import org.auscult.base.RefusedException;
import org.auscult.base.StoredEntity;
import org.auscult.clinic.analysis.AnalysisState;
import org.auscult.corpus.Corpus;
import org.auscult.lab.dataset.DatasetVersion;
import org.auscult.learn.model.ModelBundle;
import org.auscult.registry.StoredModel;
import org.jspecify.annotations.Nullable;

/** A request to score models on a dataset version in the background, and how far it is. */
@MappedSuperclass
public abstract class ScoringRun extends StoredEntity {

    private static final long serialVersionUID = 1L;

    @ManyToOne(optional = false)
    private DatasetVersion version;

    private Instant requestedAt;

    @Enumerated(EnumType.STRING)
    private AnalysisState state;

    private @Nullable String failure;
    private int percentDone;
    private boolean cancelled;

    @SuppressWarnings("NullAway.Init") // Hibernate fills the fields in.
    protected ScoringRun() {}

    ScoringRun(DatasetVersion version, Instant now) {
        this.version = version;
        this.requestedAt = now;
        this.state = AnalysisState.PENDING;
    }

    /**
     * Runs its models, and returns what gives the result to this run in a later transaction.
     *
     * @param progress takes the share that is done, and throws once the run is cancelled
     */
    abstract Consumer<ScoringRun> score(
            Function<StoredModel, ModelBundle> bundles, List<Corpus> corpora, DoubleConsumer progress);

    void advanceTo(int percent) {
        percentDone = percent;
    }

    void finish() {
        state = AnalysisState.DONE;
    }

    void fail(String cause) {
        state = AnalysisState.FAILED;
        failure = cause;
    }

    void cancel(Account by) {
        if (!isPending()) {
            throw RefusedException.conflict("It has already ended, so there is nothing to cancel.");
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

    /** A cancelled run counts as failed. */
    public boolean isCancelled() {
        return cancelled;
    }

    public boolean isPending() {
        return state == AnalysisState.PENDING;
    }

    public @Nullable String getFailure() {
        return failure;
    }
}
