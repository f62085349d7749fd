package org.auscult.lab.retraining;

import static java.util.Objects.requireNonNullElse;

import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.auscult.base.RefusedException;
import org.auscult.learn.model.Design;
import org.auscult.learn.model.Model;
import org.auscult.learn.recipe.Recipe;
import org.auscult.learn.search.Fitness;
import org.auscult.learn.search.Sampler;
import org.auscult.learn.search.SearchPlan;
import org.auscult.learn.training.Origin;
import org.jspecify.annotations.Nullable;

/**
 * What an administrator asks for. Only the dataset version is needed; the preset and the recipe fill in the rest.
 *
 * @param fromActive whether to begin with the active model's networks and weights
 * @param improve takes the place of all settings but the seed and the preset, which gives the size of an epoch
 */
public record RetrainingRequest(
        @Nullable UUID datasetVersionId,
        @Nullable Preset preset,
        boolean fromActive,
        @Nullable String recipe,
        @Nullable String variant,
        @Nullable Double width,
        @Nullable Integer rate,
        @Nullable Double segmentSeconds,
        @Nullable SearchMode search,
        @Nullable Fitness fitness,
        @Nullable Integer particles,
        @Nullable Integer iterations,
        @Nullable Long seed,
        @Nullable Improvement improve) {

    public static RetrainingRequest toImprove(@Nullable UUID datasetVersionId, Improvement improve) {
        return new RetrainingRequest(
                datasetVersionId, null, true, null, null, null, null, null, null, null, null, null, null, improve);
    }

    boolean startsFromActive() {
        return fromActive || improve != null;
    }

    RetrainingSettings fromScratch() {
        try {
            String name = requireNonNullElse(recipe, "wall-ensemble");
            String chosen =
                    requireNonNullElse(variant, Recipe.named(name).variants().getFirst());
            return settings(
                    new Origin.Scratch(name, chosen, requireNonNullElse(width, size().width), 1, rate, segmentSeconds),
                    null);
        } catch (IllegalArgumentException e) {
            throw RefusedException.invalid(String.valueOf(e.getMessage()));
        }
    }

    RetrainingSettings continuing(UUID id, Model model) {
        if (improve != null && Stream.of(search, fitness, particles, iterations).anyMatch(Objects::nonNull)) {
            throw RefusedException.invalid(
                    "An improvement has no search. Leave its settings out, or start from the active model instead.");
        }
        Design design = model.design();
        if (Stream.of(recipe, variant, width, rate, segmentSeconds).anyMatch(Objects::nonNull)) {
            throw RefusedException.invalid("The active model decides the recipe, variant, width, rate and segment. "
                    + "Leave them out, or start from scratch.");
        }
        return settings(
                new Origin.Scratch(
                        design.recipe(),
                        design.variant(),
                        design.width(),
                        model.members().size() / design.plan().members().size(),
                        design.frontEnd().rate(),
                        design.frontEnd().seconds()),
                id);
    }

    private RetrainingSettings settings(Origin.Scratch networks, @Nullable UUID startModel) {
        long chosenSeed = requireNonNullElse(seed, 1L);
        return new RetrainingSettings(
                size(),
                networks,
                startModel,
                search == SearchMode.NONE || improve != null ? null : plan(chosenSeed),
                size().segmentsPerEpoch(),
                chosenSeed,
                improve);
    }

    private SearchPlan plan(long chosenSeed) {
        boolean asPublished = size() == Preset.PAPER;
        SearchMode mode = requireNonNullElse(search, asPublished ? SearchMode.PLAIN : SearchMode.THRIFTY);
        Sampler swarm = asPublished ? Sampler.SWARM : Sampler.SWARM_FROM_DEFAULTS;
        try {
            return new SearchPlan(
                    requireNonNullElse(particles, size().particles),
                    requireNonNullElse(iterations, size().iterations),
                    size().rounds,
                    size().space,
                    requireNonNullElse(fitness, asPublished ? Fitness.ACCURACY : Fitness.LIKELIHOOD),
                    mode != SearchMode.THRIFTY,
                    chosenSeed,
                    mode == SearchMode.RANDOM ? Sampler.RANDOM : swarm);
        } catch (IllegalArgumentException e) {
            throw RefusedException.invalid(String.valueOf(e.getMessage()));
        }
    }

    private Preset size() {
        return requireNonNullElse(preset, Preset.QUICK);
    }
}
