package org.auscult.clinic.analysis;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.auscult.clinic.term.Terms;
import org.auscult.learn.evaluation.Trust;
import org.auscult.sound.ChestSite;

/**
 * One model's view of a whole exam. A sound counts if it is detected anywhere, so each takes its highest probability. A
 * disease belongs to the patient, so it takes the mean over positions, each weighing the same however often it was
 * recorded. Recordings on which the model abstained do not count.
 *
 * @param judged the recordings that count
 * @param chances the most probable first; empty when none counts
 * @param heardAt for each abnormal class, the positions at which the model settled on it
 */
public record ExamOpinion(
        String task,
        String model,
        String trust,
        boolean aboutDisease,
        int judged,
        int abstained,
        List<ClassProbability> chances,
        Map<String, List<ChestSite>> heardAt) {

    private record AtSite(ChestSite site, ModelOpinion opinion) {}

    /** Findings first. Two models of one task stay apart, since their probabilities do not mix. */
    public static List<ExamOpinion> of(List<RecordingAnalysis> analyses) {
        return analyses.stream()
                .flatMap(analysis -> analysis.getOpinions().stream()
                        .map(opinion -> new AtSite(analysis.getRecording().getSite(), opinion)))
                .collect(Collectors.groupingBy(
                        at -> at.opinion().result().model(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(ExamOpinion::combine)
                .sorted(Comparator.comparing(ExamOpinion::aboutDisease))
                .toList();
    }

    private static ExamOpinion combine(List<AtSite> all) {
        ModelOpinion first = all.getFirst().opinion();
        List<AtSite> judged =
                all.stream().filter(at -> !at.opinion().result().abstained()).toList();
        Map<String, Double> probabilities = new LinkedHashMap<>();
        Map<String, List<ChestSite>> heardAt = new LinkedHashMap<>();
        for (String name : judged.isEmpty()
                ? Set.<String>of()
                : first.result().probabilities().keySet()) {
            if (first.isAboutDisease()) {
                probabilities.put(name, meanOverSites(judged, name));
            } else if (!ModelOpinion.isNormal(name)) {
                probabilities.put(
                        name,
                        judged.stream()
                                .mapToDouble(at -> probability(at, name))
                                .max()
                                .orElseThrow());
            }
            List<ChestSite> sites = judged.stream()
                    .filter(at -> at.opinion().abnormalClasses().contains(name))
                    .map(AtSite::site)
                    .distinct()
                    .toList();
            if (!sites.isEmpty()) {
                heardAt.put(name, sites);
            }
        }
        return new ExamOpinion(
                first.task(),
                first.result().model(),
                first.result().trust(),
                first.isAboutDisease(),
                judged.size(),
                all.size() - judged.size(),
                ClassProbability.ranked(probabilities),
                heardAt);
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
        return at.opinion().result().probabilities().getOrDefault(name, 0.0);
    }

    /** Whether the model detected a sound or ranks a disease first. */
    public boolean isAbnormal() {
        return aboutDisease
                ? !chances.isEmpty()
                        && !ModelOpinion.isNormal(chances.getFirst().name())
                : !heardAt.isEmpty();
    }

    /** Whether there is a result, from a model that has not been shown to beat guessing. */
    public boolean isUnreliable() {
        return !chances.isEmpty() && Trust.warns(trust);
    }

    public String headline() {
        if (chances.isEmpty()) {
            return "No opinion";
        }
        if (aboutDisease) {
            return Terms.slug(chances.getFirst().name()) + " "
                    + Terms.percent(chances.getFirst().probability());
        }
        if (heardAt.isEmpty()) {
            return chances.stream()
                    .map(chance -> Terms.slug(chance.name()).toLowerCase(Locale.ROOT))
                    .sorted()
                    .collect(Collectors.joining(" or ", "No ", " heard"));
        }
        return heardAt.entrySet().stream()
                .map(heard -> Terms.slug(heard.getKey()) + ": "
                        + heard.getValue().stream()
                                .map(Terms::site)
                                .collect(Collectors.joining(", "))
                                .toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(". "));
    }

    public String basis() {
        String counted =
                judged == 1 ? "From 1 recording" : (aboutDisease ? "Mean of " : "From ") + judged + " recordings";
        if (judged == 0) {
            return "The model abstained on every recording; each says why.";
        }
        return abstained == 0 ? counted + "." : counted + "; the model abstained on " + abstained + " more.";
    }
}
