package org.auscult.clinic.analysis;

import static java.util.stream.Collectors.joining;

import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.OneToOne;
import jakarta.persistence.Transient;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.auscult.base.JsonConverter;
import org.auscult.base.RefusedException;
import org.auscult.base.Slugs;
import org.auscult.base.StoredEntity;
import org.auscult.clinic.recording.Recording;
import org.auscult.clinic.term.Finding;
import org.auscult.learn.analysis.Analysis;
import org.auscult.learn.analysis.Measurements;
import org.auscult.learn.analysis.SoundEvent;
import org.auscult.learn.analysis.SoundSegment;
import org.auscult.learn.model.Task;
import org.auscult.registry.ModelMode;
import org.auscult.registry.ModelPolicy;
import org.auscult.registry.Thresholds;
import org.auscult.sound.Quality;
import org.auscult.sound.SoundKind;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** Made with its recording, in the same transaction: the pending rows are the queue. A result is never replaced. */
@Entity
@SuppressWarnings("UnusedVariable") // Some columns are read only by queries.
public class RecordingAnalysis extends StoredEntity {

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

    private double uncertainty;

    @Transient
    private ModelPolicy policy = ModelPolicy.ALL_ADVISE;

    protected RecordingAnalysis() {}

    public RecordingAnalysis(Recording recording) {
        this.recording = recording;
        this.research = recording.isResearch();
        this.state = AnalysisState.PENDING;
        this.requestedAt = recording.getFiledAt();
        this.concern = Concern.UNJUDGED;
    }

    private RecordingAnalysis(RecordingAnalysis whole) {
        super(whole.getId());
        this.recording = whole.recording;
        this.state = whole.state;
        this.requestedAt = whole.requestedAt;
        this.failure = whole.failure;
    }

    /** A copy that is not stored, and holds only the signal's quality. */
    RecordingAnalysis withoutModels() {
        var copy = new RecordingAnalysis(this);
        copy.result = result().map(whole -> new Analysis(
                        whole.file(), whole.seconds(), whole.quality(), whole.warnings(), Map.of(), null, null, null))
                .orElse(null);
        return copy;
    }

    /** From now on, what this analysis suggests, marks and measures comes only from the models that advise. */
    public RecordingAnalysis under(ModelPolicy current) {
        policy = current;
        return this;
    }

    public void complete(Analysis analysis) {
        state = AnalysisState.DONE;
        result = analysis;
        concern = Concern.of(this);
        uncertainty = getQuality() == Quality.OK
                ? allOpinions().findFirst().map(ModelOpinion::uncertainty).orElse(0.0)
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
        state = AnalysisState.PENDING;
        failure = null;
        requestedAt = now;
    }

    public Recording getRecording() {
        return recording;
    }

    public AnalysisState getState() {
        return state;
    }

    /** Why it failed; null unless it did. Release 0.1.0 stored no cause. */
    public @Nullable String getFailure() {
        return failure == null && state == AnalysisState.FAILED ? "The server's log has the cause." : failure;
    }

    /**
     * The uncertainty that orders the annotation queue, from 0 to 1, by the model of findings where there is one. It is 0 until the analysis
     * is done, and for a recording too poor to interpret.
     */
    public double getUncertainty() {
        return uncertainty;
    }

    public Optional<Analysis> result() {
        return Optional.ofNullable(result);
    }

    /** The same before and after the analysis, except for what release 0.1.0 stored. */
    public Quality getQuality() {
        return result().map(analysis -> Slugs.parse(Quality.class, analysis.quality(), "quality"))
                .filter(quality -> quality != Quality.OK)
                .orElse(recording.getQuality());
    }

    /** Of the models that advise, findings first. Empty until the analysis is done, and when none covers this position. */
    public List<ModelOpinion> getOpinions() {
        return opinionsIn(ModelMode.ADVISES);
    }

    public List<ModelOpinion> getResearchOpinions() {
        return opinionsIn(ModelMode.RESEARCH);
    }

    private List<ModelOpinion> opinionsIn(ModelMode mode) {
        return allOpinions()
                .filter(opinion ->
                        policy.modeOf(opinion.knownTask(), opinion.result().model()) == mode)
                .toList();
    }

    /** The age is applied here and not stored, so that a corrected birth date counts. */
    private Stream<ModelOpinion> allOpinions() {
        Double age = recording.demographics().age();
        return result().stream()
                .map(analysis -> age == null ? analysis : analysis.atAge(age))
                .flatMap(analysis -> analysis.results().entrySet().stream())
                .map(task -> new ModelOpinion(task.getKey(), task.getValue()))
                .sorted(Comparator.comparing(ModelOpinion::isAboutDisease));
    }

    /** The result of the task, if its model advises. */
    private Optional<Analysis> adviceOf(Task task) {
        return result().filter(analysis -> getOpinions().stream().anyMatch(opinion -> opinion.knownTask() == task));
    }

    public List<ResultLine> linesOf(ModelOpinion opinion) {
        return ResultLine.of(opinion, thresholdsOf(opinion));
    }

    Thresholds thresholdsOf(ModelOpinion opinion) {
        return policy.thresholdsOf(opinion.result().model());
    }

    /**
     * What the advising models detected, which a physician may accept. Normal is suggested only for a lung, and only without
     * a doubt: no model rules out a diastolic murmur.
     */
    public Set<Finding> getSuggestedFindings() {
        if (getQuality() == Quality.SILENT) {
            return Set.of(Finding.UNINTERPRETABLE);
        }
        Set<Finding> findings = soundOpinions().stream()
                .flatMap(opinion -> opinion.abnormalTerms().stream())
                .map(name -> Slugs.find(Finding.class, name).orElse(Finding.OTHER))
                .collect(Collectors.toCollection(TreeSet::new));
        boolean cleared = !soundOpinions().isEmpty() && recording.getKind() != SoundKind.HEART && !isDoubtful();
        return findings.isEmpty() && cleared ? Set.of(Finding.NORMAL) : findings;
    }

    /** The advising models' answers about what can be heard. */
    private List<ModelOpinion> soundOpinions() {
        return getOpinions().stream()
                .filter(opinion -> !opinion.isAboutDisease() && !opinion.isUndecided())
                .toList();
    }

    boolean isDoubtful() {
        return getQuality().isDoubtful()
                || soundOpinions().stream().anyMatch(opinion -> opinion.result().doubt() != null);
    }

    /** What the advising models heard, in a few words. */
    public String getHeard() {
        return soundOpinions().isEmpty()
                ? "No opinion"
                : soundOpinions().stream().map(ModelOpinion::headline).collect(joining(". "));
    }

    /** A few words for a list or a map. */
    public String getSummary() {
        if (getQuality() != Quality.OK && soundOpinions().isEmpty()) {
            return getQuality().label();
        }
        return switch (state) {
            case PENDING -> "Analysing";
            case FAILED -> "Analysis failed";
            case DONE ->
                getHeard()
                        + (getQuality().isDoubtful()
                                ? " (" + StringUtils.uncapitalize(getQuality().label()) + ")"
                                : "");
        };
    }

    /** Why the models could not judge this recording; empty if they could, or if none advises on it. */
    public Optional<String> whyUnjudged() {
        if (getQuality().isDeclined() || state != AnalysisState.DONE) {
            return Optional.of(getSummary());
        }
        return getOpinions().stream()
                .findFirst()
                .filter(ModelOpinion::isUndecided)
                .map(opinion -> "The model abstained");
    }

    /** Null unless an advising model measured the breathing. */
    public @Nullable LungReading getLung() {
        return adviceOf(Task.LUNG_FINDINGS)
                .map(Analysis::measurements)
                .flatMap(LungReading::of)
                .orElse(null);
    }

    /** Null unless an advising model marked heartbeats. */
    public @Nullable HeartReading getHeart() {
        return adviceOf(Task.HEART).flatMap(HeartReading::of).orElse(null);
    }

    /** What follows from an advising model's marks. */
    public Measurements getMeasurements() {
        return adviceOf(markingTask()).map(Analysis::measurements).orElse(Measurements.NONE);
    }

    private Task markingTask() {
        return recording.getKind() == SoundKind.HEART ? Task.HEART : Task.LUNG_FINDINGS;
    }

    /** What the advising models marked on the recording. */
    public SoundMarks getMarks() {
        return SoundMarks.of(
                getOpinions(), adviceOf(markingTask()).map(Analysis::segments).orElse(List.of()));
    }

    /** For annotation, so in whatever mode their model is. */
    public List<SoundSegment> getSegments() {
        return result().map(Analysis::segments).orElse(List.of());
    }

    /** For annotation, so in whatever mode their model is. */
    public List<SoundEvent> getEvents() {
        return SoundMarks.eventsOf(allOpinions().toList());
    }

    /** Stores a result as {@code auscult analyze --json} prints it. */
    @Immutable
    public static class ResultConverter extends JsonConverter<Analysis> {
        @Override
        protected String write(Analysis analysis) {
            return analysis.toJson();
        }

        @Override
        protected Analysis read(String json) {
            return Analysis.fromJson(json);
        }
    }
}
