package org.auscult.learn.analysis;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One model's opinion of one recording.
 *
 * @param model the id of the bundle that gave it
 * @param reason why the model abstained, in words for a physician
 * @param trust how far to trust the model, from its card
 * @param probabilities by class; present even when the model abstains
 * @param members each network's own probabilities
 * @param present for a model of findings, those whose probability passes the bundle's threshold
 * @param events for a model of findings, where they were heard
 */
public record TaskResult(
        String model,
        boolean abstained,
        @Nullable String reason,
        String trust,
        Map<String, Double> probabilities,
        Map<String, Map<String, Double>> members,
        @Nullable List<String> present,
        @Nullable List<SoundEvent> events,
        Focus focus) {}
