package org.auscult.learn.training;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.auscult.learn.data.Classes;
import org.auscult.learn.data.Example;
import org.auscult.learn.data.Split;
import org.auscult.learn.model.Design;
import org.auscult.learn.model.Member;
import org.auscult.learn.model.Model;
import org.auscult.learn.model.ModelBundle;
import org.auscult.learn.model.ModelCard;
import org.auscult.learn.model.Scaling;
import org.auscult.learn.network.Denoiser;
import org.auscult.learn.network.Lesson;
import org.auscult.learn.network.Torch;
import org.auscult.learn.network.Weights;
import org.auscult.learn.recipe.FrontEnd;
import org.auscult.learn.recipe.Network;
import org.auscult.learn.recipe.Plan.Pretraining;
import org.auscult.sound.Sound;
import org.auscult.sound.augment.Augmentation;
import org.auscult.sound.feature.Extractor;

/** Trains a recipe's networks on one split. */
final class SplitTrainer {

    /** These bound the memory, whatever the size of the dataset. */
    private static final int VALIDATION_LESSONS = 512;

    private static final int SCALING_LESSONS = 256;
    private static final int DENOISING_LESSONS = 256;

    private final Options options;
    private final Consumer<String> progress;
    private final Design design;
    private final SampleSource lessons;
    private final List<Example> held;
    private final int epochSize;
    private final Map<String, ModelCard.Run> runs = new LinkedHashMap<>();

    SplitTrainer(Options options, Classes classes, Split split, Consumer<String> progress) {
        this.options = options;
        this.progress = progress;
        List<Example> training = Split.usable(split.training());
        held = Split.usable(split.validation());
        design = switch (options.origin()) {
            case Origin.Scratch scratch ->
                new Design(
                        scratch.recipe(),
                        scratch.variant(),
                        scratch.width(),
                        classes,
                        scratch.frontEnd(),
                        scaling(classes, scratch.frontEnd(), training, options.seed()));
            case Origin.Trained(ModelBundle bundle) -> bundle.model().design().withClasses(classes);
        };
        lessons = lessonsFrom(training);
        epochSize = requireNonNullElse(options.overrides().segmentsPerEpoch(), lessons.epochSize());
    }

    static int validationLessons(List<Example> held) {
        return Math.min(VALIDATION_LESSONS, 4 * held.size());
    }

    Design design() {
        return design;
    }

    int epochSize() {
        return epochSize;
    }

    Map<String, ModelCard.Run> runs() {
        return runs;
    }

    /** The members with the weights that they start from, after whatever the recipe trains first. */
    List<Member> beginners() {
        Torch.seed(options.seed());
        return switch (options.origin()) {
            case Origin.Scratch scratch -> seated(design.plan().members(), scratch.copies(), pretrained());
            case Origin.Trained(ModelBundle bundle) -> inherited(bundle.model());
        };
    }

    /** Keeps each network's epoch with the lowest validation loss. */
    List<Member> train(List<Member> beginners) {
        List<Lesson> validation = lessonsFrom(held).sample(validationLessons(held));
        try (EpochRunner room = classroom(beginners)) {
            while (room.pupils().stream().anyMatch(MemberTrainer::learning)) {
                List<MemberTrainer> learning =
                        room.pupils().stream().filter(MemberTrainer::learning).toList();
                room.epoch(learning, lessons);
                learning.forEach(pupil -> progress.accept(pupil.examine(validation)));
            }
            room.pupils().forEach(pupil -> runs.put(pupil.name(), pupil.run()));
            return room.pupils().stream().map(MemberTrainer::best).toList();
        }
    }

    /** Repeats a training on more examples, each network as far as its best epoch. */
    List<Member> refit(List<Member> beginners, List<Example> examples) {
        SampleSource all = lessonsFrom(examples);
        int last = beginners.stream()
                .mapToInt(member -> bestEpoch(member.name()))
                .max()
                .orElseThrow();
        try (EpochRunner room = classroom(beginners)) {
            for (int epoch : IntStream.rangeClosed(1, last).toArray()) {
                room.epoch(
                        room.pupils().stream()
                                .filter(pupil -> epoch <= bestEpoch(pupil.name()))
                                .toList(),
                        all);
                progress.accept("Refitting with the validation patients: epoch " + epoch + "/" + last);
            }
            return room.pupils().stream().map(MemberTrainer::latest).toList();
        }
    }

    private int bestEpoch(String member) {
        return requireNonNull(runs.get(member)).bestEpoch();
    }

    private EpochRunner classroom(List<Member> beginners) {
        return new EpochRunner(design, beginners, options.overrides(), epochSize);
    }

    private SampleSource lessonsFrom(List<Example> examples) {
        return new SampleSource(design.classes(), design.frontEnd(), design.extractor(), examples, options.seed());
    }

    private List<Member> inherited(Model model) {
        boolean sameClasses = model.design().classes().equals(design.classes());
        return model.members().stream()
                .map(member -> sameClasses
                        ? member
                        : new Member(
                                member.name(),
                                member.network(),
                                member.weights().withoutLastLayer()))
                .toList();
    }

    private Weights pretrained() {
        return switch (design.plan().pretraining()) {
            case Pretraining.None() -> Weights.NONE;
            case Pretraining.Branches(List<Network> branches) ->
                new Weights(train(seated(branches, 1, Weights.NONE)).stream()
                        .flatMap(branch -> branch.weights().withoutLastLayer().tensors().stream())
                        .toList());
            case Pretraining.Denoising(Augmentation noise) -> denoiser(noise);
        };
    }

    private Weights denoiser(Augmentation noise) {
        progress.accept("Training the denoising autoencoder");
        Extractor extractor = design.extractor();
        List<Sound> clean = Stream.generate(lessons::segment)
                .limit(Math.min(DENOISING_LESSONS, epochSize))
                .toList();
        return Denoiser.train(
                clean.stream()
                        .map(sound -> extractor.extract(lessons.changed(sound, noise)))
                        .toList(),
                clean.stream().map(extractor::extract).toList(),
                epochSize);
    }

    private static List<Member> seated(List<Network> networks, int copies, Weights start) {
        List<Member> members = new ArrayList<>();
        for (Network network : networks) {
            for (int copy = 1; copy <= copies; copy++) {
                members.add(
                        new Member(copies == 1 ? network.name() : network.name() + "-" + copy, network.name(), start));
            }
        }
        return members;
    }

    private static Scaling scaling(Classes classes, FrontEnd frontEnd, List<Example> training, long seed) {
        return Scaling.of(new SampleSource(classes, frontEnd, frontEnd.extractor(), training, seed)
                .sample(Math.min(SCALING_LESSONS, 2 * training.size())).stream()
                        .map(Lesson::input)
                        .toList());
    }
}
