package org.auscult.api.retraining;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.auscult.lab.comparison.Recommendation;
import org.auscult.lab.retraining.Forecast;
import org.auscult.lab.retraining.Readiness;
import org.auscult.lab.retraining.Retraining;
import org.auscult.lab.retraining.RetrainingSettings;
import org.auscult.lab.retraining.Stage;
import org.auscult.lab.retraining.StoredTrial;
import org.auscult.lab.retraining.TrialState;
import org.auscult.learn.network.Schedule;
import org.auscult.learn.search.Epoch;
import org.auscult.learn.search.Slot;
import org.auscult.registry.StoredModel;
import org.jspecify.annotations.Nullable;

/**
 * A retraining.
 *
 * @param activity what it is doing, or why it ended without a model
 * @param percentDone of the final training
 */
public record RetrainingJson(
        UUID id,
        UUID datasetVersionId,
        Instant requestedAt,
        RetrainingSettings settings,
        Stage stage,
        String activity,
        long secondsTaken,
        @Nullable Long secondsLeft,
        Map<String, Schedule> winners,
        @Nullable UUID modelId,
        int percentDone) {

    /** What a retraining is expected to cost. */
    public record ForecastJson(int trials, long seconds) {

        public static ForecastJson of(Forecast forecast) {
            return new ForecastJson(forecast.trials(), forecast.total().toSeconds());
        }
    }

    /** Whether a dataset version can improve the active model. */
    public record ReadinessJson(String summary, Readiness details) {}

    /**
     * What came of an improvement.
     *
     * @param comparisonId absent until the model is stored
     * @param recommendation absent until the comparison is done, and once the active model has changed
     */
    public record OutcomeJson(
            @Nullable UUID comparisonId,
            boolean comparing,
            @Nullable Recommendation recommendation) {}

    /** One training of one network during the search. */
    public record TrialJson(
            Slot slot,
            Schedule schedule,
            TrialState state,
            @Nullable Double fitness,
            List<Epoch> curve,
            double seconds,
            @Nullable String cause) {

        public static TrialJson of(StoredTrial trial) {
            return new TrialJson(
                    trial.getSlot(),
                    trial.getSchedule(),
                    trial.getState(),
                    trial.getFitness(),
                    trial.getCurve(),
                    trial.getSeconds(),
                    trial.getCause());
        }
    }

    public static RetrainingJson of(Retraining run, Instant now) {
        StoredModel model = run.getModel();
        return new RetrainingJson(
                run.getId(),
                run.getDatasetVersion().getId(),
                run.getRequestedAt(),
                run.getSettings(),
                run.getStage(),
                run.getActivity(),
                run.timeTaken(now).toSeconds(),
                run.timeLeft(now).map(Duration::toSeconds).orElse(null),
                run.getWinners(),
                model == null ? null : model.getId(),
                run.getPercentDone());
    }
}
