package org.auscult.clinic.analysis;

import java.util.Comparator;
import java.util.List;
import org.auscult.label.Finding;
import org.auscult.label.Terms;
import org.auscult.learn.analysis.ClassProbability;
import org.auscult.learn.analysis.TaskResult;
import org.auscult.registry.Thresholds;
import org.jspecify.annotations.Nullable;

/**
 * One answer of a model, as a bar.
 *
 * @param threshold the probability from which the class counts as present; null if it is just the likeliest of many
 */
public record ResultLine(
        String className,
        String label,
        double probability,
        @Nullable Double threshold,
        Verdict verdict) {

    public enum Verdict {
        DETECTED,
        NOT_DETECTED,
        LIKELIEST
    }

    private static final double EVEN_ODDS = 0.5;

    public String verdictText() {
        return verdict == Verdict.NOT_DETECTED && className.equals(Finding.MURMUR.slug())
                ? Terms.notDetected(List.of(className))
                : Terms.name(verdict);
    }

    /** A line for each sound that the model listens for, or else one for the likeliest class or group of diseases. None if it abstained. */
    static List<ResultLine> of(TaskResult opinion, Thresholds thresholds) {
        if (opinion.abstained()) {
            return List.of();
        }
        List<ClassProbability> chances = opinion.chances();
        List<ClassProbability> abnormal = chances.stream()
                .filter(chance -> opinion.meaningOf(chance.name()).isAbnormal())
                .sorted(Comparator.comparing(ClassProbability::name, Terms.CLASS_ORDER))
                .toList();
        if (opinion.isMultiLabel()) {
            return abnormal.stream()
                    .map(chance -> sought(opinion, chance, thresholds.byClass().get(chance.name())))
                    .toList();
        }
        if (chances.size() == 2 && abnormal.size() == 1 && !opinion.isAboutDisease()) {
            return List.of(sought(opinion, abnormal.getFirst(), EVEN_ODDS));
        }
        List<ClassProbability> groups = opinion.rankedGroups();
        ClassProbability first = (groups.isEmpty() ? chances : groups).getFirst();
        String label = groups.isEmpty() ? opinion.labelOf(first.name()) : Terms.slug(first.name());
        return List.of(new ResultLine(first.name(), label, first.probability(), null, Verdict.LIKELIEST));
    }

    private static ResultLine sought(TaskResult opinion, ClassProbability chance, @Nullable Double threshold) {
        return new ResultLine(
                chance.name(),
                opinion.labelOf(chance.name()),
                chance.probability(),
                threshold,
                opinion.abnormalClasses().contains(chance.name()) ? Verdict.DETECTED : Verdict.NOT_DETECTED);
    }
}
