package org.auscult.lab.retraining;

import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.ManyToOne;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.auscult.access.account.Account;
import org.auscult.access.account.Stamp;
import org.auscult.base.RefusedException;
import org.auscult.base.StoredEntity;
import org.auscult.lab.BundleJsonConverter;
import org.auscult.lab.dataset.DatasetVersion;
import org.auscult.learn.network.Schedule;
import org.auscult.learn.training.Milestone;
import org.auscult.registry.StoredModel;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** One run from a frozen dataset to a candidate model.  */
@Entity
public class Retraining extends StoredEntity {

    private static final long serialVersionUID = 1L;

    public record Winners(Map<String, Schedule> byNetwork) {
        @Immutable
        public static class Converter extends BundleJsonConverter<Winners> {}
    }

    @ManyToOne(optional = false)
    private DatasetVersion datasetVersion;

    @Convert(converter = RetrainingSettings.Converter.class)
    private RetrainingSettings settings;

    @ManyToOne(optional = false)
    private Account requestedBy;

    private Instant requestedAt;

    @Enumerated(EnumType.STRING)
    private Stage stage;

    private String activity;

    /** Whether the training refused its data, which it would do again. */
    private boolean refused;

    /** Of the final training. */
    private int percentDone;

    private long forecastSeconds;
    private long trainingForecastSeconds;
    private @Nullable Instant startedAt;
    private @Nullable Instant expectedEnd;
    private @Nullable Instant endedAt;

    @Convert(converter = Winners.Converter.class)
    private @Nullable Winners winners;

    @ManyToOne
    private @Nullable StoredModel model;

    protected Retraining() {}

    Retraining(DatasetVersion datasetVersion, RetrainingSettings settings, Forecast forecast, Stamp stamp) {
        this.datasetVersion = datasetVersion;
        this.settings = settings;
        this.requestedBy = stamp.by();
        this.requestedAt = stamp.at();
        this.stage = Stage.QUEUED;
        this.activity = "";
        this.forecastSeconds = forecast.total().toSeconds();
        this.trainingForecastSeconds = forecast.training().toSeconds();
    }

    /** Also when it goes on after a pause or a crash. */
    void begin(Instant now) {
        refused = false;
        expectedEnd = now.plusSeconds(forecastSeconds);
        if (startedAt == null) {
            startedAt = now;
        }
    }

    void enter(Stage next) {
        stage = next;
        activity = "";
        percentDone = 0;
    }

    void report(String line) {
        activity = line;
    }

    /** @param taken the time since the final training began */
    void reached(Milestone milestone, Duration taken, Instant now) {
        String pass = "pass " + milestone.epoch() + " of " + milestone.epochs();
        activity = switch (milestone.phase()) {
            case LEARNING -> "Learning from the training patients: " + pass + " at most";
            case CALIBRATING -> "Setting the probabilities and thresholds";
            case REFITTING -> "Learning once more, with the patients who set the thresholds: " + pass;
            case TESTING -> "Testing on the patients who were held out";
        };
        percentDone = Math.max(percentDone, (int) (100 * milestone.share()));
        if (milestone.epoch() > 0) {
            expectedEnd = now.plus(taken.multipliedBy(100L - percentDone).dividedBy(percentDone));
        }
    }

    void expectSearchToEndAt(Instant end) {
        expectedEnd = end.plusSeconds(trainingForecastSeconds);
    }

    void chose(Map<String, Schedule> byNetwork, Instant now) {
        winners = new Winners(byNetwork);
        expectSearchToEndAt(now);
    }

    void finish(StoredModel candidate, Instant now) {
        model = candidate;
        end(Stage.DONE, "", now);
    }

    void fail(String cause, Instant now) {
        end(Stage.FAILED, cause, now);
    }

    void noteRefusal() {
        refused = true;
    }

    void cancel(Stamp stamp) {
        if (stage.isOver()) {
            throw RefusedException.conflict("This retraining has already ended.");
        }
        end(Stage.CANCELLED, "Cancelled by " + stamp.by().getFullName() + ".", stamp.at());
    }

    void resume() {
        if (refused) {
            throw RefusedException.conflict(
                    "This retraining would fail again in the same way. Start another, with other data or settings.");
        }
        if (!isResumable()) {
            throw RefusedException.conflict("Only a failed or cancelled retraining can be resumed.");
        }
        enter(Stage.QUEUED);
        endedAt = null;
    }

    private void end(Stage ending, String line, Instant now) {
        stage = ending;
        activity = line;
        endedAt = now;
        expectedEnd = null;
    }

    boolean needsSearch() {
        return getSettings().search() != null && winners == null;
    }

    /** Of the final training: the search's winners, or else what the settings ask for. */
    Map<String, Schedule> schedules() {
        return winners == null ? settings.schedules() : winners.byNetwork();
    }

    /** Of the final training. */
    public int getPercentDone() {
        return stage == Stage.DONE ? 100 : percentDone;
    }

    public boolean isImprovement() {
        return settings.improvement() != null;
    }

    public boolean isResumable() {
        return !refused && (stage == Stage.FAILED || stage == Stage.CANCELLED);
    }

    /** Empty until the search has ended, and without one. */
    public Map<String, Schedule> getWinners() {
        return winners == null ? Map.of() : winners.byNetwork();
    }

    /** Empty while it waits, and when it is over or overdue. */
    public Optional<Duration> timeLeft(Instant now) {
        return Optional.ofNullable(expectedEnd)
                .map(end -> Duration.between(now, end))
                .filter(Duration::isPositive);
    }

    /** Pauses count too. */
    public Duration timeTaken(Instant now) {
        return startedAt == null ? Duration.ZERO : Duration.between(startedAt, endedAt == null ? now : endedAt);
    }

    public RetrainingSettings getSettings() {
        return settings;
    }

    public DatasetVersion getDatasetVersion() {
        return datasetVersion;
    }

    public Account getRequestedBy() {
        return requestedBy;
    }

    public Instant getRequestedAt() {
        return requestedAt;
    }

    public Stage getStage() {
        return stage;
    }

    /** What it is doing, or why it ended without a model. */
    public String getActivity() {
        return activity;
    }

    public @Nullable StoredModel getModel() {
        return model;
    }
}
