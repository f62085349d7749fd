package org.auscult.learn.analysis;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.auscult.corpus.Murmur;
import org.auscult.label.DiseaseGroup;
import org.auscult.label.Meaning;
import org.auscult.label.Terms;
import org.auscult.label.TimedLabel;
import org.auscult.learn.evaluation.AgeGroup;
import org.auscult.learn.evaluation.Reliability;
import org.auscult.learn.model.Task;
import org.jspecify.annotations.Nullable;

/**
 * One model's result for one recording, as it is stored, sent and shown.
 *
 * @param model the id of the bundle that gave it
 * @param reason why the model abstained, in words for a physician
 * @param doubt the model's own reason for caution about a result that it gave
 * @param trust how far to trust the model, from its card
 * @param probabilities by class; present even when the model abstains
 * @param groups of a model of lung diseases
 * @param members each network's own probabilities
 * @param present for a model of findings, those whose probability passes the bundle's threshold
 * @param events for a model of findings, where they were heard; for a model of heartbeats, where the murmur lies
 * @param meanings by class
 * @param murmurTiming where in systole the murmur lies, if the model is sure enough
 * @param weakestTest one sentence on how it did where it did worst, among patients of this age group once the age is
 *     known; absent if it was never tested
 * @param testsByAge that sentence for each age group; absent if its tests knew no ages
 */
public record TaskResult(
        Task task,
        String model,
        boolean abstained,
        @Nullable String reason,
        @Nullable String doubt,
        String trust,
        Map<String, Double> probabilities,
        @Nullable Map<DiseaseGroup, Double> groups,
        Map<String, Map<String, Double>> members,
        @Nullable List<String> present,
        @Nullable List<TimedLabel> events,
        Focus focus,
        Map<String, Meaning> meanings,
        Reliability reliability,
        Murmur.@Nullable Timing murmurTiming,
        @Nullable String weakestTest,
        @Nullable Map<AgeGroup, String> testsByAge) {

    static @Nullable Map<DiseaseGroup, Double> groupsOf(
            Task task, Map<String, Double> probabilities, Map<String, Meaning> meanings) {
        return task == Task.LUNG_DISEASE ? DiseaseGroup.probabilities(probabilities, meanings) : null;
    }

    /** Without the diseases that a patient of this age cannot have, and with the test of patients like them. */
    public TaskResult atAge(double years) {
        UnaryOperator<Map<String, Double>> possible = all -> present == null ? AgeLimits.applyTo(all, years) : all;
        Map<String, Map<String, Double>> limited = new LinkedHashMap<>(members);
        limited.replaceAll((name, own) -> possible.apply(own));
        return new TaskResult(
                task,
                model,
                abstained,
                reason,
                doubt,
                trust,
                possible.apply(probabilities),
                groupsOf(task, possible.apply(probabilities), meanings),
                limited,
                present,
                events,
                focus,
                meanings,
                reliability,
                murmurTiming,
                testsByAge == null ? weakestTest : testsByAge.get(AgeGroup.at(years)),
                testsByAge);
    }

    public Meaning meaningOf(String className) {
        return requireNonNull(meanings.get(className));
    }

    /** Whether the model names a disease, as against something that can be heard. */
    public boolean isAboutDisease() {
        return meanings.values().stream().anyMatch(meaning -> meaning.kind() == Meaning.Kind.DIAGNOSIS);
    }

    /** Whether it abstained, or chose a class that says nothing either way. */
    public boolean isUndecided() {
        return abstained
                || (!isMultiLabel() && meaningOf(chances().getFirst().name()).kind() == Meaning.Kind.NEUTRAL);
    }

    /** A class as it is shown. */
    public String labelOf(String className) {
        return Terms.of(className, meaningOf(className));
    }

    /** Whether each class is judged on its own, so that several can be present, or none. */
    public boolean isMultiLabel() {
        return present != null;
    }

    /** Whether the model has not been shown to beat guessing. */
    public boolean isUnreliable() {
        return reliability.isUnreliable();
    }

    public List<ClassProbability> chances() {
        return ClassProbability.ranked(probabilities);
    }

    /** See {@link ClassProbability#rankedGroups}. Empty for another task. */
    public List<ClassProbability> rankedGroups() {
        return task == Task.LUNG_DISEASE ? ClassProbability.rankedGroups(chances(), meanings) : List.of();
    }

    /** The classes that the model settled on, apart from normal and neutral ones. Empty when it abstained. */
    public List<String> abnormalClasses() {
        if (abstained) {
            return List.of();
        }
        return (present != null ? present : List.of(chances().getFirst().name()))
                .stream().filter(name -> meaningOf(name).isAbnormal()).toList();
    }

    /** Its answer in a few words, such as "Wheeze detected" or "Asthma 62%". */
    public String headline() {
        if (isUndecided()) {
            return "No opinion";
        }
        if (isAboutDisease()) {
            ClassProbability first = chances().getFirst();
            return labelOf(first.name()) + " " + Terms.percent(first.probability());
        }
        return abnormalTerms().isEmpty()
                ? Terms.notDetected(termProbabilities().keySet())
                : Terms.detected(abnormalTerms());
    }

    /** The findings or diagnoses that those classes stand for. */
    public List<String> abnormalTerms() {
        return abnormalClasses().stream()
                .flatMap(name -> meaningOf(name).terms().stream())
                .distinct()
                .toList();
    }

    /** Each finding or diagnosis that the model knows, with the probability of the classes that include it. */
    public Map<String, Double> termProbabilities() {
        Map<String, Double> terms = new LinkedHashMap<>();
        probabilities.forEach((name, probability) ->
                meaningOf(name).terms().forEach(term -> terms.merge(term, probability, (a, b) -> Math.min(1, a + b))));
        return terms;
    }

    /** The probability that something is wrong. */
    public double abnormality() {
        DoubleStream abnormal = chances().stream()
                .filter(chance -> meaningOf(chance.name()).isAbnormal())
                .mapToDouble(ClassProbability::probability);
        return Math.min(1, isMultiLabel() ? abnormal.max().orElse(0) : abnormal.sum());
    }

    /** 1 when a finding is as likely as not, or the two likeliest classes tie; 0 when the model is sure. */
    public double uncertainty() {
        List<ClassProbability> chances = chances();
        if (isMultiLabel() || chances.size() < 2) {
            return chances.stream()
                    .mapToDouble(chance -> 1 - Math.abs(2 * chance.probability() - 1))
                    .max()
                    .orElse(0);
        }
        return 1 - (chances.get(0).probability() - chances.get(1).probability());
    }

    public double vote(String member, String className) {
        return members().getOrDefault(member, Map.of()).getOrDefault(className, 0.0);
    }

    public List<String> memberNames() {
        return List.copyOf(members.keySet());
    }
}
