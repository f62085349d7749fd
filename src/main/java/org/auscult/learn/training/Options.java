package org.auscult.learn.training;

import static java.util.Objects.requireNonNullElse;
import static java.util.function.Predicate.not;

import java.util.List;
import java.util.Map;
import org.auscult.base.Slugs;
import org.auscult.learn.Parallel;
import org.auscult.learn.data.Dataset;
import org.auscult.learn.data.Example;
import org.auscult.learn.data.Protocol;
import org.auscult.learn.data.Split;
import org.auscult.learn.data.SplitUnit;
import org.auscult.learn.data.Target;
import org.auscult.learn.data.UnusableDataException;
import org.auscult.learn.model.FindingsInput;
import org.auscult.learn.model.Task;
import org.auscult.learn.network.Schedule;
import org.auscult.learn.recipe.Network;
import org.auscult.learn.recipe.Recipe;
import org.auscult.sound.augment.Augmentation;
import org.jspecify.annotations.Nullable;

/**
 * What to train, and how to test it.
 *
 * @param refit whether the networks are trained again on the training and validation patients together
 * @param test false leaves the test part unopened, for comparing settings on the validation patients
 * @param finalCopies after a cross-validation, the copies of each network in a model of all patients; 0 for no such model
 * @param keepFolds whether the model of a cross-validation is the mean of all its folds
 */
public record Options(
        Task task,
        Origin origin,
        Overrides overrides,
        Protocol protocol,
        boolean refit,
        boolean test,
        long seed,
        int finalCopies,
        boolean keepFolds) {

    /**
     * Settings that replace the recipe's own where they are not null.
     *
     * @param schedules whole schedules by network, as a search finds them
     */
    public record Overrides(
            @Nullable Double learningRate,
            @Nullable Integer batch,
            @Nullable Integer epochs,
            @Nullable Integer patience,
            @Nullable Integer segmentsPerEpoch,
            Map<String, Schedule> schedules) {

        public Overrides {
            if (segmentsPerEpoch != null && segmentsPerEpoch < 2) {
                throw new IllegalArgumentException("An epoch needs two segments or more");
            }
        }

        Schedule scheduleOf(Network network) {
            Schedule schedule = schedules.getOrDefault(network.name(), network.schedule());
            return schedule.with(
                    requireNonNullElse(learningRate, schedule.learningRate()),
                    requireNonNullElse(batch, schedule.batch()),
                    requireNonNullElse(epochs, schedule.epochs()),
                    requireNonNullElse(patience, schedule.patience()));
        }
    }

    /**
     * Checks every setting.
     *
     * @throws IllegalArgumentException before any work is done, if a setting is out of range */
    public Options {
        origin.plan().networks().forEach(overrides::scheduleOf);
        if (finalCopies < 0 || finalCopies > 16) {
            throw new IllegalArgumentException("The number of final copies must be from 0 to 16, not " + finalCopies);
        }
        if (keepFolds && finalCopies > 0) {
            throw new IllegalArgumentException("Choose the folds' networks or final copies, not both");
        }
        if ((keepFolds || finalCopies > 0) && !(protocol instanceof Protocol.Folds && test)) {
            throw new IllegalArgumentException(
                    "A model of all patients needs a scored cross-validation, since nobody is left to test it");
        }
    }

    public Options(
            Task task, Origin origin, Overrides overrides, Protocol protocol, boolean refit, boolean test, long seed) {
        this(task, origin, overrides, protocol, refit, test, seed, 0, false);
    }

    /** Copies were augmented before the split, and are not again. */
    Augmentation augmentation() {
        return protocol instanceof Protocol.SharedPatients shared && shared.unit() == SplitUnit.COPY
                ? Augmentation.none()
                : origin.plan().augmentation();
    }

    List<Split> splitsOf(Dataset dataset, Parallel parallel) {
        dataset.checkClasses();
        checkSegments(dataset);
        List<Example> examples = origin.findings()
                .map(findings -> FindingsInput.addTo(dataset.examples(), findings, parallel))
                .orElse(dataset.examples());
        List<Example> trainingOnly =
                examples.stream().filter(dataset.selection()::isTrainingOnly).toList();
        List<Example> scored = examples.stream()
                .filter(not(dataset.selection()::isTrainingOnly))
                .toList();
        return protocol.splits(scored, seed).stream()
                .map(split -> split.alsoTrainingOn(trainingOnly))
                .map(origin::adjust)
                .toList();
    }

    private void checkSegments(Dataset dataset) {
        Target target = dataset.selection().target();
        if (!target.marksSegments()) {
            return;
        }
        boolean beats = target == Target.SEGMENTS;
        if (!task.accepts(target)) {
            throw new UnusableDataException("Only a model of " + (beats ? "hearts" : "lung findings")
                    + " can have the target " + Slugs.of(target) + ".");
        }
        if (!Recipe.named(origin.recipe()).marks(target)) {
            throw new UnusableDataException("The recipe " + origin.recipe() + " cannot mark "
                    + (beats ? "heartbeats. Choose the recipe beats." : "breaths. Choose the recipe breaths."));
        }
        if (!origin.knows(target)
                && dataset.examples().stream()
                        .flatMap(example -> example.segments().stream())
                        .noneMatch(target::learnsFrom)) {
            throw new UnusableDataException(
                    beats
                            ? "No recording has S1 and S2 marked, so heartbeats cannot be learned."
                            : "No recording has its breaths marked, so they cannot be learned.");
        }
    }

    Options with(Map<String, Schedule> schedules) {
        return new Options(
                task,
                origin,
                new Overrides(null, null, null, overrides.patience(), overrides.segmentsPerEpoch(), schedules),
                protocol,
                refit,
                test,
                seed,
                finalCopies,
                keepFolds);
    }

    /** For the model of all patients. */
    Options forFinalModel() {
        Origin last = origin instanceof Origin.Scratch one
                ? new Origin.Scratch(
                        one.recipe(), one.variant(), one.width(), finalCopies, one.rate(), one.segmentSeconds())
                : origin;
        return new Options(task, last, overrides, protocol, refit, test, seed, finalCopies, false);
    }
}
