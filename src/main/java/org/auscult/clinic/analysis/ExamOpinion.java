package org.auscult.clinic.analysis;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.auscult.base.Slugs;
import org.auscult.label.DiseaseGroup;
import org.auscult.label.Meaning;
import org.auscult.label.Terms;
import org.auscult.learn.analysis.ClassProbability;
import org.auscult.learn.analysis.TaskResult;
import org.auscult.learn.evaluation.ExamFindings;
import org.auscult.learn.evaluation.Reliability;
import org.auscult.learn.model.Task;
import org.auscult.registry.Thresholds;
import org.auscult.sound.ChestSite;
import org.jspecify.annotations.Nullable;

/**
 * One model's view of a whole exam. A finding is pooled as in {@link ExamFindings}, and a murmur takes its highest probability. A disease belongs to the patient, so it takes the mean over positions, each weighing the same however often it was
 * recorded. Recordings on which the model abstained do not count.
 *
 * @param judged the recordings that count
 * @param chances the most probable first; empty when none counts
 * @param heardAt for each abnormal class, the positions at which the model settled on it
 *
 * @param doubtful the findings that were detected at a position, but stay under their threshold over the whole exam
 * @param weakestTest absent if the model was never tested
 * @param doubted how many of the judged recordings have a doubt beside their result
 */
public record ExamOpinion(
        String task,
        String model,
        String trust,
        boolean aboutDisease,
        int judged,
        int abstained,
        List<ClassProbability> chances,
        Map<String, List<ChestSite>> heardAt,
        Map<String, Meaning> meanings,
        Reliability reliability,
        List<String> doubtful,
        @Nullable String weakestTest,
        int doubted) {
    private record AtSite(ChestSite site, TaskResult opinion, Thresholds thresholds, boolean doubted) {}

    /** Of the models that advise. */
    public static List<ExamOpinion> of(List<RecordingAnalysis> analyses) {
        return of(analyses, RecordingAnalysis::getOpinions);
    }

    public static List<ExamOpinion> inResearch(List<RecordingAnalysis> analyses) {
        return of(analyses, RecordingAnalysis::getResearchOpinions);
    }

    /** Findings first. Two models of one task stay apart, since their probabilities do not mix. */
    private static List<ExamOpinion> of(
            List<RecordingAnalysis> analyses, Function<RecordingAnalysis, List<TaskResult>> opinions) {
        return analyses.stream()
                .flatMap(analysis -> opinions.apply(analysis).stream()
                        .map(opinion -> new AtSite(
                                analysis.getRecording().getSite(),
                                opinion,
                                analysis.thresholdsOf(opinion),
                                analysis.isDoubtful())))
                .collect(Collectors.groupingBy(at -> at.opinion().model(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(ExamOpinion::combine)
                .sorted(Comparator.comparing(ExamOpinion::aboutDisease))
                .toList();
    }

    private static ExamOpinion combine(List<AtSite> all) {
        TaskResult first = all.getFirst().opinion();
        List<AtSite> judged =
                all.stream().filter(at -> !at.opinion().isUndecided()).toList();
        Map<String, Double> probabilities = new LinkedHashMap<>();
        Map<String, List<ChestSite>> heardAt = new LinkedHashMap<>();
        Set<String> names = (first.isAboutDisease() ? first.probabilities() : first.termProbabilities()).keySet();
        for (String name : judged.isEmpty() ? Set.<String>of() : names) {
            probabilities.put(name, first.isAboutDisease() ? meanOverSites(judged, name) : ofSound(judged, name));
            List<ChestSite> sites = judged.stream()
                    .filter(at -> (first.isAboutDisease()
                                    ? at.opinion().abnormalClasses()
                                    : at.opinion().abnormalTerms())
                            .contains(name))
                    .map(AtSite::site)
                    .distinct()
                    .toList();
            if (!sites.isEmpty()) {
                heardAt.put(name, sites);
            }
        }
        Map<String, Double> thresholds = all.getFirst().thresholds().byClass();
        List<String> doubtful = heardAt.keySet().stream()
                .filter(name -> probabilities.getOrDefault(name, 0.0) < thresholds.getOrDefault(name, 0.0))
                .toList();
        return new ExamOpinion(
                first.task().slug(),
                first.model(),
                first.trust(),
                first.isAboutDisease(),
                judged.size(),
                all.size() - judged.size(),
                ClassProbability.ranked(probabilities),
                heardAt,
                first.meanings(),
                first.reliability(),
                doubtful,
                first.weakestTest(),
                (int) judged.stream().filter(AtSite::doubted).count());
    }

    private static double ofSound(List<AtSite> judged, String term) {
        Collection<Double> bySite = judged.stream()
                .collect(Collectors.toMap(
                        AtSite::site, at -> at.opinion().termProbabilities().getOrDefault(term, 0.0), Math::max))
                .values();
        return judged.getFirst().opinion().isMultiLabel() ? ExamFindings.probability(bySite) : Collections.max(bySite);
    }

    private static double meanOverSites(List<AtSite> judged, String name) {
        return judged.stream()
                .collect(Collectors.groupingBy(
                        AtSite::site, TreeMap::new, Collectors.averagingDouble(at -> probability(at, name))))
                .values()
                .stream()
                .collect(Collectors.averagingDouble(mean -> mean));
    }

    private static double probability(AtSite at, String name) {
        return at.opinion().probabilities().getOrDefault(name, 0.0);
    }

    /** Whether the model detected a sound, or leads with a disease or a group of them. */
    public boolean isAbnormal() {
        if (!aboutDisease) {
            return !heardAt.keySet().stream().allMatch(this::isDoubtful);
        }
        List<ClassProbability> groups = groups();
        return groups.isEmpty()
                ? !chances.isEmpty()
                        && requireNonNull(meanings.get(chances.getFirst().name()))
                                .isAbnormal()
                : !groups.getFirst().name().equals(Slugs.of(DiseaseGroup.HEALTHY));
    }

    private boolean isDoubtful(String name) {
        return doubtful.contains(name);
    }

    /** Whether there is a result, from a model that has not been shown to beat guessing. */
    public boolean isUnreliable() {
        return !chances.isEmpty() && reliability.isUnreliable();
    }

    public String headline() {
        if (chances.isEmpty()) {
            return "No opinion";
        }
        List<ClassProbability> groups = groups();
        if (!groups.isEmpty()) {
            return StringUtils.capitalize(groups.stream()
                    .map(group -> group.name() + " " + Terms.percent(group.probability()))
                    .collect(Collectors.joining(", ")));
        }
        if (aboutDisease) {
            return Terms.slug(chances.getFirst().name()) + " "
                    + Terms.percent(chances.getFirst().probability());
        }
        if (heardAt.isEmpty()) {
            return Terms.notDetected(
                    chances.stream().map(ClassProbability::name).toList());
        }
        return heardAt.entrySet().stream()
                .sorted(Comparator.comparing(heard -> isDoubtful(heard.getKey())))
                .map(heard -> Terms.slug(heard.getKey())
                        + (isDoubtful(heard.getKey()) ? ", doubtful: " : ": ")
                        + heard.getValue().stream()
                                .map(Terms::site)
                                .collect(Collectors.joining(", "))
                                .toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(". "));
    }

    private List<ClassProbability> groups() {
        return task.equals(Task.LUNG_DISEASE.slug()) ? ClassProbability.rankedGroups(chances, meanings) : List.of();
    }

    /** Whether the disease that the headline leads with, or one of its group, is among these. */
    public boolean suggestsOneOf(List<String> diagnoses) {
        List<ClassProbability> groups = groups();
        return groups.isEmpty()
                ? diagnoses.contains(chances.getFirst().name())
                : diagnoses.stream()
                        .flatMap(name -> DiseaseGroup.of(Meaning.of(name, Meaning.Kind.DIAGNOSIS)).stream())
                        .map(Slugs::of)
                        .anyMatch(groups.getFirst().name()::equals);
    }

    public String basis() {
        String counted =
                judged == 1 ? "From 1 recording" : (aboutDisease ? "Mean of " : "From ") + judged + " recordings";
        if (judged == 0) {
            return "The model abstained on every recording; each says why.";
        }
        return counted
                + (doubted == 0 ? "" : ", " + doubted + " of doubtful quality")
                + (abstained == 0 ? "." : "; the model abstained on " + abstained + " more.");
    }
}
