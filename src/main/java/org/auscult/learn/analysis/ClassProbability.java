package org.auscult.learn.analysis;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.auscult.base.Slugs;
import org.auscult.label.DiseaseGroup;
import org.auscult.label.Meaning;

/** A model's class with its probability. */
public record ClassProbability(String name, double probability) {

    public static List<ClassProbability> ranked(Map<String, Double> probabilities) {
        return probabilities.entrySet().stream()
                .map(entry -> new ClassProbability(entry.getKey(), entry.getValue()))
                .sorted(Comparator.comparingDouble(ClassProbability::probability)
                        .reversed())
                .toList();
    }

    /**
     * The groups of a model's lung diseases, the likeliest first. Empty where they would mislead: if the model knows one
     * group only, or ranks a class first that is of none.
     */
    public static List<ClassProbability> rankedGroups(List<ClassProbability> ranked, Map<String, Meaning> meanings) {
        if (ranked.isEmpty()
                || DiseaseGroup.of(requireNonNull(meanings.get(ranked.getFirst().name)))
                        .isEmpty()) {
            return List.of();
        }
        Map<String, Double> byClass =
                ranked.stream().collect(Collectors.toMap(ClassProbability::name, ClassProbability::probability));
        Map<String, Double> byGroup = new LinkedHashMap<>();
        DiseaseGroup.probabilities(byClass, meanings)
                .forEach((group, probability) -> byGroup.put(Slugs.of(group), probability));
        byGroup.values().removeIf(probability -> probability == 0);
        return byGroup.size() < 2 ? List.of() : ranked(byGroup);
    }
}
