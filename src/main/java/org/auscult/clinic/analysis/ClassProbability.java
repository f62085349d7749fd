package org.auscult.clinic.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** A model's class with its probability. */
@Schema(name = "Chance") // Its name in the released OpenAPI description.
public record ClassProbability(String name, double probability) {

    public static List<ClassProbability> ranked(Map<String, Double> probabilities) {
        return probabilities.entrySet().stream()
                .map(entry -> new ClassProbability(entry.getKey(), entry.getValue()))
                .sorted(Comparator.comparingDouble(ClassProbability::probability)
                        .reversed())
                .toList();
    }
}
