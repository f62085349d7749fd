package org.auscult.clinic.analysis;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.OneToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.auscult.base.JsonConverter;
import org.auscult.base.RefusedException;
import org.auscult.base.StoredEntity;
import org.auscult.clinic.recording.Recording;
import org.auscult.label.TimedLabel;
import org.auscult.learn.Json;
import org.auscult.learn.analysis.Analysis;
import org.auscult.learn.analysis.OlderResults;
import org.auscult.learn.analysis.TaskResult;
import org.auscult.registry.ModelPolicy;
import org.auscult.sound.Quality;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** Made with its recording, in the same transaction: the pending rows are the queue. Clinicians get a {@link RecordingAnalysis}. */
@Entity
@Table(name = "recording_analysis")
@SuppressWarnings("UnusedVariable") // Some columns are read only by queries.
public class StoredAnalysis extends StoredEntity {
    private static final long serialVersionUID = 1L;

    @OneToOne(optional = false)
    private Recording recording;

    @Enumerated(EnumType.STRING)
    private AnalysisState state;

    private Instant requestedAt;

    @Column(name = "json")
    @Convert(converter = ResultConverter.class)
    private @Nullable Analysis result;

    private @Nullable String failure;

    /** Stored so that the database can order the worklist. */
    private double concern;

    /** Copied from the recording, so that one index orders the queue. */
    private boolean research;

    /** Orders the annotation queue, by the model of findings where there is one. 0 for a recording that is doubted or not analysed. */
    private double uncertainty;

    protected StoredAnalysis() {}

    public StoredAnalysis(Recording recording) {
        this.recording = recording;
        this.research = recording.isResearch();
        this.state = AnalysisState.PENDING;
        this.requestedAt = recording.getFiledAt();
        this.concern = Concern.UNJUDGED;
    }

    /** The one way to the models' results as advice. */
    public RecordingAnalysis under(ModelPolicy policy) {
        return new RecordingAnalysis(recording, state, failure, result, policy);
    }

    /** With only the signal's quality. */
    RecordingAnalysis withoutModels() {
        return new RecordingAnalysis(
                recording, state, failure, result == null ? null : result.withoutModels(), ModelPolicy.NO_MODELS);
    }

    /** For the lab and for annotation, so in whatever mode their models are. Findings come first. */
    public List<TaskResult> allResults() {
        return RecordingAnalysis.resultsFor(recording, result);
    }

    /** For annotation: the events, breaths and beats of all models. */
    public List<TimedLabel> allMarks() {
        return Stream.concat(
                        SoundMarks.eventsOf(allResults()).stream(),
                        Stream.ofNullable(result).flatMap(done -> done.segments().stream()))
                .toList();
    }

    public void complete(Analysis analysis, ModelPolicy policy) {
        state = AnalysisState.DONE;
        result = analysis;
        RecordingAnalysis shown = under(policy);
        concern = Concern.of(shown);
        uncertainty = shown.getQuality() == Quality.OK
                ? allResults().stream().findFirst().map(TaskResult::uncertainty).orElse(0.0)
                : 0;
    }

    void fail(String cause) {
        state = AnalysisState.FAILED;
        failure = cause;
    }

    void retry(Instant now) {
        if (state != AnalysisState.FAILED) {
            throw RefusedException.conflict("Only an analysis that failed can be run again.");
        }
        requeue(now);
    }

    void requeue(Instant now) {
        state = AnalysisState.PENDING;
        result = null;
        failure = null;
        requestedAt = now;
    }

    public Recording getRecording() {
        return recording;
    }

    public AnalysisState getState() {
        return state;
    }

    /** Stores a result as {@code auscult analyze --json} prints it. */
    @Immutable
    public static class ResultConverter extends JsonConverter<Analysis> {
        @Override
        protected String write(Analysis analysis) {
            return analysis.toJson();
        }

        @Override
        protected void upgrade(JsonObject stored) {
            OlderResults.upgrade(stored);
        }

        @Override
        protected Analysis read(JsonElement json) {
            return Json.read(json, Analysis.class);
        }
    }
}
