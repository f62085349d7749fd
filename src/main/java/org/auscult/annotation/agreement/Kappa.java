package org.auscult.annotation.agreement;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * Fleiss' kappa: the agreement beyond chance. Unlike Cohen's it suits a queue, where each recording can be rated by
 * other people, and by more than two.
 *
 * @param value null if only one category was ever chosen, since chance then explains everything
 * @param interval null also if all subjects show the same agreement, which leaves no spread to judge by
 */
record Kappa(@Nullable Double value, @Nullable Interval interval) {

    /**
     * Each subject weighs the same, however many rated it.
     *
     * @param ratings for each subject, the category that each of two or more raters chose
     */
    static <T> Kappa of(List<List<T>> ratings) {
        Map<T, Double> shares = new HashMap<>();
        ratings.forEach(subject -> subject.forEach(
                category -> shares.merge(category, 1.0 / subject.size() / ratings.size(), Double::sum)));
        if (shares.size() < 2) {
            return new Kappa(null, null);
        }
        double chance =
                shares.values().stream().mapToDouble(share -> share * share).sum();
        double observed =
                ratings.stream().mapToDouble(Kappa::agreeingPairs).average().orElseThrow();
        double kappa = (observed - chance) / (1 - chance);
        // The delta method: what each subject adds to kappa, through the observed and through the chance agreement.
        double[] parts = ratings.stream()
                .mapToDouble(subject -> {
                    double ownChance = subject.stream()
                            .mapToDouble(category -> shares.getOrDefault(category, 0.0))
                            .average()
                            .orElseThrow();
                    return (agreeingPairs(subject) - chance - 2 * (1 - kappa) * (ownChance - chance)) / (1 - chance);
                })
                .toArray();
        return new Kappa(kappa, intervalAround(kappa, parts));
    }

    private static double agreeingPairs(List<?> subject) {
        return subject.stream()
                .mapToDouble(category -> (Collections.frequency(subject, category) - 1.0) / (subject.size() - 1))
                .average()
                .orElseThrow();
    }

    private static @Nullable Interval intervalAround(double kappa, double[] parts) {
        double error = Math.sqrt(StatUtils.variance(parts) / parts.length);
        if (error < 1e-9) {
            return null;
        }
        double margin = error * new TDistribution(parts.length - 1).inverseCumulativeProbability(0.975);
        return new Interval(Math.max(-1, kappa - margin), Math.min(1, kappa + margin));
    }
}
