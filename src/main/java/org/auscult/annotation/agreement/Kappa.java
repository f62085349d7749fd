package org.auscult.annotation.agreement;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Fleiss' kappa: the agreement beyond chance. Unlike Cohen's it suits a queue, where each recording can be rated by
 * other people, and by more than two.
 */
final class Kappa {
    private Kappa() {}

    /**
     * Each subject weighs the same, however many rated it.
     *
     * @param ratings for each subject, the category that each of two or more raters chose
     * @return null if only one category was ever chosen, since chance then explains everything
     */
    static <T> @Nullable Double of(List<List<T>> ratings) {
        Map<T, Double> shares = new HashMap<>();
        double observed = 0;
        for (List<T> subject : ratings) {
            double raters = subject.size();
            for (T category : new HashSet<>(subject)) {
                int votes = Collections.frequency(subject, category);
                observed += votes * (votes - 1.0) / (raters * (raters - 1)) / ratings.size();
                shares.merge(category, votes / raters / ratings.size(), Double::sum);
            }
        }
        double chance =
                shares.values().stream().mapToDouble(share -> share * share).sum();
        return shares.size() < 2 ? null : (observed - chance) / (1 - chance);
    }
}
