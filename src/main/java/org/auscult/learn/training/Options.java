package org.auscult.learn.training;

import static java.util.Objects.requireNonNullElse;

import org.auscult.learn.data.Protocol;
import org.auscult.learn.model.Task;
import org.auscult.learn.network.Schedule;
import org.auscult.learn.recipe.FrontEnd;
import org.auscult.learn.recipe.Plan;
import org.auscult.learn.recipe.Recipe;
import org.auscult.learn.recipe.Size;
import org.jspecify.annotations.Nullable;

/**
 * What to train, and how to test it.
 *
 * @param copies how many of each member are trained, from different random weights
 * @param test false leaves the test part unopened, for comparing settings on the validation patients
 */
public record Options(
        Task task,
        String recipe,
        String variant,
        double width,
        int copies,
        Overrides overrides,
        Protocol protocol,
        boolean test,
        long seed) {

    /** Settings that replace the recipe's own where they are not null. */
    public record Overrides(
            @Nullable Double learningRate,
            @Nullable Integer batch,
            @Nullable Integer epochs,
            @Nullable Integer patience,
            @Nullable Integer segmentsPerEpoch,
            @Nullable Integer rate,
            @Nullable Double segmentSeconds) {

        public Overrides {
            if (segmentsPerEpoch != null && segmentsPerEpoch < 2) {
                throw new IllegalArgumentException("An epoch needs two segments or more");
            }
        }

        Schedule applyTo(Schedule schedule) {
            return new Schedule(
                    schedule.method(),
                    requireNonNullElse(learningRate, schedule.learningRate()),
                    requireNonNullElse(batch, schedule.batch()),
                    requireNonNullElse(epochs, schedule.epochs()),
                    requireNonNullElse(patience, schedule.patience()));
        }

        FrontEnd applyTo(FrontEnd frontEnd) {
            return new FrontEnd(
                    frontEnd.feature(),
                    frontEnd.settings().atRate(requireNonNullElse(rate, frontEnd.rate())),
                    requireNonNullElse(segmentSeconds, frontEnd.seconds()),
                    frontEnd.imageSide());
        }
    }

    /**
     * Checks every setting.
     *
     * @throws IllegalArgumentException before any work is done, if a setting is out of range */
    public Options {
        if (copies < 1 || copies > 16) {
            throw new IllegalArgumentException("The number of copies must be from 1 to 16, not " + copies);
        }
        Size.checkWidth(width);
        Plan plan = Recipe.plan(recipe, variant);
        overrides.applyTo(plan.frontEnd());
        plan.networks().forEach(network -> overrides.applyTo(network.schedule()));
    }

    public FrontEnd frontEnd() {
        return overrides.applyTo(Recipe.plan(recipe, variant).frontEnd());
    }
}
