package org.auscult.clinic.analysis;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.auscult.learn.analysis.SoundEvent;
import org.auscult.learn.analysis.TaskResult;
import org.auscult.learn.data.Classes;
import org.auscult.learn.evaluation.Trust;
import org.auscult.learn.model.Task;

/** One model's result for one recording, read as a physician would read it. */
public record ModelOpinion(String task, TaskResult result) {

    public static boolean isNormal(String className) {
        return Classes.isNormal(className);
    }

    /** Whether the model names a disease, as against something that can be heard. */
    public boolean isAboutDisease() {
        return task.equals(Task.LUNG_DISEASE.slug()) || task.equals(Task.COUGH.slug());
    }

    /** Whether each class is judged on its own, so that several can be present, or none. */
    public boolean isMultiLabel() {
        return result.present() != null;
    }

    /** Whether the model has not been shown to beat guessing. */
    public boolean isUnreliable() {
        return Trust.warns(result.trust());
    }

    public List<ClassProbability> chances() {
        return ClassProbability.ranked(result.probabilities());
    }

    /** The classes that the model settled on, apart from normal ones. Empty when it abstained. */
    public List<String> abnormalClasses() {
        if (result.abstained()) {
            return List.of();
        }
        List<String> present = result.present();
        return (present != null ? present : List.of(chances().getFirst().name()))
                .stream().filter(name -> !isNormal(name)).toList();
    }

    /** The probability that something is wrong. */
    double abnormality() {
        DoubleStream abnormal = chances().stream()
                .filter(chance -> !isNormal(chance.name()))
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
