package org.auscult.clinic.analysis;

import static java.util.stream.Collectors.joining;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.auscult.base.Slugs;
import org.auscult.clinic.recording.Recording;
import org.auscult.label.Finding;
import org.auscult.learn.analysis.Analysis;
import org.auscult.learn.analysis.Measurements;
import org.auscult.learn.analysis.TaskResult;
import org.auscult.learn.model.Task;
import org.auscult.registry.ModelMode;
import org.auscult.registry.ModelPolicy;
import org.auscult.registry.Thresholds;
import org.auscult.sound.Quality;
import org.auscult.sound.SoundKind;
import org.jspecify.annotations.Nullable;

/** A recording with what the models made of it. All that it suggests, marks and measures comes from the models that advise. */
public final class RecordingAnalysis implements Serializable {
    public static final String NO_OPINION = "No opinion";

    private static final long serialVersionUID = 1L;

    private final Recording recording;
    private final AnalysisState state;
    private final @Nullable String failure;
    private final @Nullable Analysis result;
    private final ModelPolicy policy;

    RecordingAnalysis(
            Recording recording,
            AnalysisState state,
            @Nullable String failure,
            @Nullable Analysis result,
            ModelPolicy policy) {
        this.recording = recording;
        this.state = state;
        this.failure = failure;
        this.result = result;
        this.policy = policy;
    }

    public Recording getRecording() {
        return recording;
    }

    public AnalysisState getState() {
        return state;
    }

    /** Why it failed; null unless it did. */
    public @Nullable String getFailure() {
        return failure;
    }

    public Optional<Analysis> result() {
        return Optional.ofNullable(result);
    }

    /** The analysis's verdict, or else the upload's. */
    public Quality getQuality() {
        return result().map(analysis -> Slugs.parse(Quality.class, analysis.quality(), "quality"))
                .filter(quality -> quality != Quality.OK)
                .orElse(recording.getQuality());
    }

    /** Of the models that advise, findings first. Empty until the analysis is done, and when none covers this position. */
    public List<TaskResult> getOpinions() {
        return opinionsIn(ModelMode.ADVISES);
    }

    public List<TaskResult> getResearchOpinions() {
        return opinionsIn(ModelMode.RESEARCH);
    }

    private List<TaskResult> opinionsIn(ModelMode mode) {
        return resultsFor(recording, result).stream()
                .filter(opinion -> policy.modeOf(opinion.task(), opinion.model()) == mode)
                .toList();
    }

    /** The age is applied here and not stored, so that a corrected birth date counts. */
    static List<TaskResult> resultsFor(Recording recording, @Nullable Analysis analysis) {
        Double age = recording.demographics().age();
        return Stream.ofNullable(analysis)
                .flatMap(done -> done.results().values().stream())
                .map(one -> age == null ? one : one.atAge(age))
                .sorted(Comparator.comparing(TaskResult::isAboutDisease))
                .toList();
    }

    /** The result of the task, if its model advises. */
    private Optional<Analysis> adviceOf(Task task) {
        return result().filter(analysis -> getOpinions().stream().anyMatch(opinion -> opinion.task() == task));
    }

    public List<ResultLine> linesOf(TaskResult opinion) {
        return ResultLine.of(opinion, thresholdsOf(opinion));
    }

    Thresholds thresholdsOf(TaskResult opinion) {
        return policy.thresholdsOf(opinion.model());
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
    private List<TaskResult> soundOpinions() {
        return getOpinions().stream()
                .filter(opinion -> !opinion.isAboutDisease() && !opinion.isUndecided())
                .toList();
    }

    boolean isDoubtful() {
        return getQuality().isDoubtful() || soundOpinions().stream().anyMatch(opinion -> opinion.doubt() != null);
    }

    /** What the advising models heard, in a few words. */
    public String getHeard() {
        return soundOpinions().isEmpty()
                ? NO_OPINION
                : soundOpinions().stream().map(TaskResult::headline).collect(joining(". "));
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
                .filter(TaskResult::isUndecided)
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

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RecordingAnalysis analysis && recording.equals(analysis.recording);
    }

    @Override
    public int hashCode() {
        return recording.hashCode();
    }
}
