package org.auscult.learn.analysis;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoublePredicate;
import org.apache.commons.math3.util.Precision;

/** The diseases that an age rules out. Only limits that hold almost without exception are listed. */
public final class AgeLimits {

    private static final Map<String, DoublePredicate> POSSIBLE_AT = Map.of(
            "copd", years -> years >= 25,
            "bronchiolitis", years -> years < 4);

    private AgeLimits() {}

    /** A class of several diseases, such as {@code asthma+copd}, is ruled out with any of them. */
    public static boolean rulesOut(double years, String className) {
        return Arrays.stream(className.split("\\+"))
                .anyMatch(disease ->
                        !POSSIBLE_AT.getOrDefault(disease, any -> true).test(years));
    }

    /** The classes that remain, with the same sum. All of them, if none would remain. */
    static Map<String, Double> applyTo(Map<String, Double> probabilities, double years) {
        Map<String, Double> possible = new LinkedHashMap<>(probabilities);
        possible.keySet().removeIf(name -> rulesOut(years, name));
        if (possible.isEmpty() || possible.size() == probabilities.size()) {
            return probabilities;
        }
        double sum = possible.values().stream().mapToDouble(Double::doubleValue).sum();
        int count = possible.size();
        possible.replaceAll((name, probability) -> Precision.round(sum > 0 ? probability / sum : 1.0 / count, 6));
        return possible;
    }
}
