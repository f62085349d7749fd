package org.auscult.learn.evaluation;

import java.util.List;
import java.util.Map;

/**
 * The figures for one set of predictions.
 *
 * @param confusion counts by true and then by predicted outcome, in the order of {@code outcomes}
 */
public record Scores(
        int recordings,
        int patients,
        Map<Metric, Estimate> overall,
        Map<String, Map<Metric, Estimate>> byClass,
        List<String> outcomes,
        int[][] confusion) {}
