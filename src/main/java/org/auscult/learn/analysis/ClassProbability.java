package org.auscult.learn.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** A model's class with its probability. */
public record ClassProbability(String name, double probability) {

    public static List<ClassProbability> ranked(Map<String, Double> probabilities) {
        return probabilities.entrySet().stream()
                .map(entry -> new ClassProbability(entry.getKey(), entry.getValue()))
                .sorted(Comparator.comparingDouble(ClassProbability::probability)
                        .reversed())
                .toList();
    }
}
