package org.auscult.learn.training;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import org.auscult.learn.data.Dataset;
import org.auscult.learn.data.Protocol;
import org.auscult.learn.data.Split;
import org.auscult.learn.data.Target;
import org.auscult.learn.data.UnusableDataException;
import org.auscult.learn.model.ModelBundle;
import org.auscult.learn.model.Task;
import org.auscult.learn.network.Schedule;
import org.auscult.learn.recipe.Network;
import org.auscult.learn.recipe.Recipe;
import org.jspecify.annotations.Nullable;

/**
 * What to train, and how to test it.
 *
 * @param refit whether the networks are trained again on the training and validation patients together
 * @param test false leaves the test part unopened, for comparing settings on the validation patients
 */
public record Options(
        Task task, Origin origin, Overrides overrides, Protocol protocol, boolean refit, boolean test, long seed) {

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
            return new Schedule(
                    schedule.method(),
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
    }

    List<Split> splitsOf(Dataset dataset) {
        dataset.checkClasses();
        checkBeats(dataset);
        return protocol.splits(dataset.examples(), seed).stream()
                .map(origin::adjust)
                .toList();
    }

    private void checkBeats(Dataset dataset) {
        if (dataset.selection().target() != Target.SEGMENTS) {
            return;
        }
        if (!task.accepts(Target.SEGMENTS)) {
            throw new UnusableDataException("Only a model of hearts can have the target segments.");
        }
        if (!Recipe.named(origin.recipe()).marksBeats()) {
            throw new UnusableDataException(
                    "The recipe " + origin.recipe() + " cannot mark heartbeats. Choose the recipe beats.");
        }
        boolean knowsBeats = origin instanceof Origin.Trained(ModelBundle bundle)
                && bundle.model().design().classes().target() == Target.SEGMENTS;
        if (!knowsBeats
                && dataset.examples().stream()
                        .allMatch(example -> example.segments().isEmpty())) {
            throw new UnusableDataException("No recording has S1 and S2 marked, so heartbeats cannot be learned.");
        }
    }
}
