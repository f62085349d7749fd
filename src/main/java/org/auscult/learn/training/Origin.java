package org.auscult.learn.training;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.auscult.corpus.Corpus;
import org.auscult.label.TimedLabel;
import org.auscult.learn.data.Example;
import org.auscult.learn.data.Protocol;
import org.auscult.learn.data.Split;
import org.auscult.learn.data.SplitUnit;
import org.auscult.learn.data.Target;
import org.auscult.learn.data.UnusableDataException;
import org.auscult.learn.model.ModelBundle;
import org.auscult.learn.model.StarterModels;
import org.auscult.learn.model.Task;
import org.auscult.learn.recipe.FrontEnd;
import org.auscult.learn.recipe.Plan;
import org.auscult.learn.recipe.Recipe;
import org.auscult.learn.recipe.Size;
import org.jspecify.annotations.Nullable;

/** The starting point of a training: random weights, or a trained model. */
public sealed interface Origin {

    /** The name of its recipe. */
    String recipe();

    Plan plan();

    FrontEnd frontEnd();

    default Protocol sharingPatients(SplitUnit unit) {
        return new Protocol.SharedPatients(unit, frontEnd().seconds(), plan().augmentation());
    }

    /** The model of findings whose answer the networks get. */
    default Optional<ModelBundle> findings() {
        return this instanceof Trained(ModelBundle bundle)
                ? Optional.ofNullable(bundle.model().findings())
                : plan().pretraining() instanceof Plan.Pretraining.Findings
                        ? StarterModels.of(Task.LUNG_FINDINGS)
                        : Optional.empty();
    }

    /** The split as this origin allows it. */
    Split adjust(Split split);

    /** Whether it starts out marking the beats or breaths of this target. */
    default boolean knows(Target target) {
        return target.marksSegments()
                && this instanceof Trained(ModelBundle bundle)
                && bundle.model().design().classes().target() == target;
    }

    /** The target to train for. Classes are learned with their beats or breaths wherever these can be learned. */
    default Target targetFor(Task task, Target asked, List<Corpus> corpora) {
        List<TimedLabel> marked = corpora.stream()
                .flatMap(corpus -> corpus.recordings().stream())
                .flatMap(recording ->
                        Stream.ofNullable(recording.labels().segments()).flatMap(List::stream))
                .toList();
        return Arrays.stream(Target.values())
                .filter(target -> target.marksSegments() && target.sharesLabelsWith(asked) && task.accepts(target))
                .filter(target -> knows(target)
                        || (this instanceof Scratch
                                && Recipe.named(recipe()).marks(target)
                                && marked.stream().anyMatch(target::learnsFrom)))
                .findFirst()
                .orElse(asked);
    }

    /**
     * Random weights.
     *
     * @param copies how many of each member are trained
     * @param rate null for the recipe's own
     * @param segmentSeconds null for the recipe's own
     */
    record Scratch(
            String recipe,
            String variant,
            double width,
            int copies,
            @Nullable Integer rate,
            @Nullable Double segmentSeconds)
            implements Origin {

        public Scratch {
            if (copies < 1 || copies > 16) {
                throw new IllegalArgumentException("The number of copies must be from 1 to 16, not " + copies);
            }
            Size.checkWidth(width);
            changed(Recipe.plan(recipe, variant).frontEnd(), rate, segmentSeconds);
        }

        @Override
        public Plan plan() {
            return Recipe.plan(recipe, variant);
        }

        @Override
        public FrontEnd frontEnd() {
            return changed(plan().frontEnd(), rate, segmentSeconds);
        }

        @Override
        public Split adjust(Split split) {
            return split;
        }

        private static FrontEnd changed(FrontEnd own, @Nullable Integer rate, @Nullable Double segmentSeconds) {
            return new FrontEnd(
                    own.feature(),
                    own.settings().atRate(requireNonNullElse(rate, own.rate())),
                    requireNonNullElse(segmentSeconds, own.seconds()),
                    own.imageSide(),
                    own.keepsLevel());
        }
    }

    /** A model's networks, features and weights. Its last layers are replaced if the classes differ. */
    record Trained(ModelBundle bundle) implements Origin {
        @Override
        public String recipe() {
            return bundle.model().design().recipe();
        }

        @Override
        public Plan plan() {
            return bundle.model().design().plan();
        }

        @Override
        public FrontEnd frontEnd() {
            return bundle.model().design().frontEnd();
        }

        /** Patients whom the model has heard can neither validate nor test what grows from it. */
        @Override
        public Split adjust(Split split) {
            Set<String> heard = bundle.card().data().heardAmong(split.validation());
            List<Example> training = new ArrayList<>(split.training());
            split.validation().stream()
                    .filter(example -> heard.contains(example.patient()))
                    .forEach(training::add);
            return new Split(training, heldOut(split.validation(), "validation"), heldOut(split.test(), "test"));
        }

        /** No network learns, so all patients outside the test can calibrate. */
        Split forRecalibration(Split split) {
            return new Split(List.of(), heldOut(split.heard(), "training"), heldOut(split.test(), "test"));
        }

        private List<Example> heldOut(List<Example> part, String name) {
            Set<String> heard = bundle.card().data().heardAmong(part);
            List<Example> heldOut = part.stream()
                    .filter(example -> !heard.contains(example.patient()))
                    .toList();
            if (Split.usable(heldOut).isEmpty()) {
                throw new UnusableDataException("The model " + bundle.id() + " has heard all of the " + name
                        + " patients. Add new patients, or start from scratch.");
            }
            return heldOut;
        }
    }
}
