package org.auscult.clinic.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** A model's class with its probability. */
public record Chance(String name, double probability) {

    static List<Chance> ranked(Map<String, Double> probabilities) {
        return probabilities.entrySet().stream()
                .map(entry -> new Chance(entry.getKey(), entry.getValue()))
                .sorted(Comparator.comparingDouble(Chance::probability).reversed())
                .toList();
    }
}
