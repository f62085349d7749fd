package org.auscult.clinic.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.auscult.base.Slugs;
import org.auscult.clinic.term.Terms;
import org.auscult.learn.analysis.SoundEvent;
import org.auscult.learn.analysis.TaskResult;
import org.auscult.learn.data.Meaning;
import org.auscult.learn.model.Task;

/** One model's result for one recording, read as a physician would read it. */
public record ModelOpinion(String task, TaskResult result) {

    public Meaning meaningOf(String className) {
        return result.meaningOf(className, knownTask());
    }

    Task knownTask() {
        return Slugs.parse(Task.class, task, "task");
    }

    /** Whether the model names a disease, as against something that can be heard. */
    public boolean isAboutDisease() {
        return meanings().anyMatch(meaning -> meaning.kind() == Meaning.Kind.DIAGNOSIS);
    }

    /** Whether it abstained, or chose a class that says nothing either way. */
    public boolean isUndecided() {
        return result.abstained()
                || (!isMultiLabel() && meaningOf(chances().getFirst().name()).kind() == Meaning.Kind.NEUTRAL);
    }

    /** A class as it is shown. */
    public String labelOf(String className) {
        return Terms.of(className, meaningOf(className));
    }

    /** Whether each class is judged on its own, so that several can be present, or none. */
    public boolean isMultiLabel() {
        return result.present() != null;
    }

    /** Whether the model has not been shown to beat guessing. */
    public boolean isUnreliable() {
        return result.unreliable();
    }

    public List<ClassProbability> chances() {
        return ClassProbability.ranked(result.probabilities());
    }

    /** The classes that the model settled on, apart from normal and neutral ones. Empty when it abstained. */
    public List<String> abnormalClasses() {
        if (result.abstained()) {
            return List.of();
        }
        List<String> present = result.present();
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
        result.probabilities()
                .forEach((name, probability) -> meaningOf(name)
                        .terms()
                        .forEach(term -> terms.merge(term, probability, (a, b) -> Math.min(1, a + b))));
        return terms;
    }

    private Stream<Meaning> meanings() {
        return result.probabilities().keySet().stream().map(this::meaningOf);
    }

    /** The probability that something is wrong. */
    double abnormality() {
        DoubleStream abnormal = chances().stream()
                .filter(chance -> meaningOf(chance.name()).isAbnormal())
                .mapToDouble(ClassProbability::probability);
        return Math.min(1, isMultiLabel() ? abnormal.max().orElse(0) : abnormal.sum());
    }

    /** 1 when a finding is as likely as not, or the two likeliest classes tie; 0 when the model is sure. */
    double uncertainty() {
        List<ClassProbability> chances = chances();
        if (isMultiLabel() || chances.size() < 2) {
            return chances.stream()
                    .mapToDouble(chance -> 1 - Math.abs(2 * chance.probability() - 1))
                    .max()
                    .orElse(0);
        }
        return 1 - (chances.get(0).probability() - chances.get(1).probability());
    }

    public List<SoundEvent> events() {
        List<SoundEvent> events = result.events();
        return events == null || result.abstained() ? List.of() : events;
    }

    public List<String> members() {
        return List.copyOf(result.members().keySet());
    }

    public double vote(String member, String className) {
        return result.members().getOrDefault(member, Map.of()).getOrDefault(className, 0.0);
    }
}
