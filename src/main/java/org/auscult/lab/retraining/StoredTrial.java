package org.auscult.lab.retraining;

import com.google.gson.JsonElement;
import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.auscult.base.StoredEntity;
import org.auscult.lab.BundleJsonConverter;
import org.auscult.learn.Json;
import org.auscult.learn.network.Schedule;
import org.auscult.learn.search.Epoch;
import org.auscult.learn.search.Outcome;
import org.auscult.learn.search.Slot;
import org.auscult.learn.search.Trial;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

@Entity
public class StoredTrial extends StoredEntity {

    private static final long serialVersionUID = 1L;

    @SuppressWarnings("UnusedVariable") // Read by queries.
    private UUID retrainingId;

    private String network;
    private int round;
    private int iteration;
    private int particle;

    @Convert(converter = ScheduleConverter.class)
    private Schedule schedule;

    @Enumerated(EnumType.STRING)
    private TrialState state;

    @Convert(converter = CurveConverter.class)
    private List<Epoch> curve;

    private @Nullable Double fitness;
    private @Nullable String cause;
    private Instant startedAt;
    private double seconds;

    protected StoredTrial() {}

    StoredTrial(UUID retrainingId, Trial trial, Instant now) {
        this.retrainingId = retrainingId;
        this.network = trial.slot().network();
        this.round = trial.slot().round();
        this.iteration = trial.slot().iteration();
        this.particle = trial.slot().particle();
        this.schedule = trial.schedule();
        this.state = TrialState.RUNNING;
        this.curve = List.of();
        this.startedAt = now;
    }

    void learned(Epoch epoch) {
        curve = Stream.concat(curve.stream(), Stream.of(epoch)).toList();
    }

    void end(Outcome outcome, Instant now) {
        state = TrialState.valueOf(outcome.ending().name());
        curve = List.copyOf(outcome.curve());
        fitness = outcome.hasFitness() ? outcome.fitness() : null;
        cause = outcome.cause();
        seconds = Duration.between(startedAt, now).toMillis() / 1000.0;
    }

    void repeat(Outcome earlier) {
        state = TrialState.REPEATED;
        fitness = earlier.hasFitness() ? earlier.fitness() : null;
    }

    /** What the trial would give if it ran again. A failure says nothing of its settings, but the search has seen it. */
    Optional<Outcome> outcomeOf(Trial trial) {
        return state.compareTo(TrialState.FAILED) <= 0 && getSchedule().equals(trial.schedule())
                ? Optional.of(new Outcome(Outcome.Ending.valueOf(state.name()), getCurve(), cause))
                : Optional.empty();
    }

    public Slot getSlot() {
        return new Slot(network, round, iteration, particle);
    }

    public Schedule getSchedule() {
        return schedule;
    }

    public TrialState getState() {
        return state;
    }

    public List<Epoch> getCurve() {
        return curve;
    }

    public @Nullable Double getFitness() {
        return fitness;
    }

    public @Nullable String getCause() {
        return cause;
    }

    public double getSeconds() {
        return seconds;
    }

    @Immutable
    public static class ScheduleConverter extends BundleJsonConverter<Schedule> {}

    @Immutable
    public static class CurveConverter extends BundleJsonConverter<List<Epoch>> {
        @Override
        protected List<Epoch> read(JsonElement json) {
            return List.of(Json.read(json, Epoch[].class));
        }
    }
}
