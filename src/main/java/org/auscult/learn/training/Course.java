package org.auscult.learn.training;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.auscult.learn.data.Classes;
import org.auscult.learn.data.Example;
import org.auscult.learn.data.Split;
import org.auscult.learn.model.Design;
import org.auscult.learn.model.Member;
import org.auscult.learn.model.ModelCard;
import org.auscult.learn.model.Scaling;
import org.auscult.learn.network.Denoiser;
import org.auscult.learn.network.Learner;
import org.auscult.learn.network.Lesson;
import org.auscult.learn.network.Loss;
import org.auscult.learn.network.Schedule;
import org.auscult.learn.network.Torch;
import org.auscult.learn.network.Weights;
import org.auscult.learn.recipe.FrontEnd;
import org.auscult.learn.recipe.Network;
import org.auscult.learn.recipe.Plan;
import org.auscult.learn.recipe.Plan.Pretraining;
import org.auscult.sound.Sound;
import org.auscult.sound.augment.Augmentation;
import org.auscult.sound.feature.Extractor;

/** Trains a recipe's networks on one split. They take each lesson together, so that its features are computed once. */
final class Course {

    /** These bound the memory, whatever the size of the dataset. */
    private static final int LESSONS_AT_ONCE = 256;

    private static final int VALIDATION_LESSONS = 512;
    private static final int SCALING_LESSONS = 256;

    private final Options options;
    private final Consumer<String> progress;
    private final Design design;
    private final Plan plan;
    private final Lessons lessons;
    private final List<Lesson> validation;
    private final int epochSize;
    private final Map<String, ModelCard.Run> runs = new LinkedHashMap<>();

    Course(Options options, Classes classes, Split split, Consumer<String> progress) {
        this.options = options;
        this.progress = progress;
        FrontEnd frontEnd = options.frontEnd();
        List<Example> training = Split.usable(split.training());
        List<Example> held = Split.usable(split.validation());
        Scaling scaling = Scaling.of(new Lessons(classes, frontEnd, frontEnd.extractor(), training, options.seed())
                .sample(Math.min(SCALING_LESSONS, 2 * training.size())).stream()
                        .map(Lesson::input)
                        .toList());
        design = new Design(options.recipe(), options.variant(), options.width(), classes, frontEnd, scaling);
        plan = design.plan();
        lessons = new Lessons(classes, frontEnd, design.extractor(), training, options.seed());
        validation = new Lessons(classes, frontEnd, design.extractor(), held, options.seed())
                .sample(Math.min(VALIDATION_LESSONS, 4 * held.size()));
        epochSize = requireNonNullElse(options.overrides().segmentsPerEpoch(), lessons.epochSize());
    }

    Design design() {
        return design;
    }

    Map<String, ModelCard.Run> runs() {
        return runs;
    }

    List<Member> train() {
        Torch.seed(options.seed());
        Weights start = switch (plan.pretraining()) {
            case Pretraining.None() -> new Weights(List.of());
            case Pretraining.Branches(List<Network> branches) -> joinedBranches(branches);
            case Pretraining.Denoising(Augmentation noise) -> denoiser(noise);
        };
        return teach(plan.members(), options.copies(), start);
    }

    private Weights joinedBranches(List<Network> branches) {
        return new Weights(teach(branches, 1, new Weights(List.of())).stream()
                .flatMap(branch -> branch.weights().withoutLastLayer().tensors().stream())
                .toList());
    }

    private Weights denoiser(Augmentation noise) {
        progress.accept("Training the denoising autoencoder");
        Extractor extractor = design.extractor();
        List<Sound> clean = Stream.generate(lessons::segment)
                .limit(Math.min(LESSONS_AT_ONCE, epochSize))
                .toList();
        return Denoiser.train(
                clean.stream()
                        .map(sound -> extractor.extract(lessons.changed(sound, noise)))
                        .toList(),
                clean.stream().map(extractor::extract).toList(),
                epochSize);
    }

    private List<Member> teach(List<Network> networks, int copies, Weights start) {
        List<Pupil> pupils = new ArrayList<>();
        try {
            for (Network network : networks) {
                for (int copy = 1; copy <= copies; copy++) {
                    pupils.add(pupil(copies == 1 ? network.name() : network.name() + "-" + copy, network, start));
                }
            }
            int largestBatch = networks.stream()
                    .mapToInt(network -> scheduleOf(network).batch())
                    .max()
                    .orElseThrow();
            while (pupils.stream().anyMatch(Pupil::learning)) {
                epoch(pupils.stream().filter(Pupil::learning).toList(), largestBatch);
            }
            pupils.forEach(pupil -> runs.put(pupil.member().name(), pupil.run()));
            return pupils.stream().map(Pupil::member).toList();
        } finally {
            pupils.forEach(Pupil::close);
        }
    }

    private void epoch(List<Pupil> pupils, int largestBatch) {
        int atOnce = Math.max(1, LESSONS_AT_ONCE / largestBatch) * largestBatch;
        // Whole batches only: a last one of a few segments would upset the batch-norm statistics.
        int total = Math.ceilDiv(epochSize, largestBatch) * largestBatch;
        for (int done = 0; done < total; done += atOnce) {
            List<Lesson> some = lessons.draw(Math.min(atOnce, total - done), plan.augmentation());
            pupils.forEach(pupil -> pupil.study(some));
        }
        pupils.forEach(pupil -> progress.accept(pupil.examine(validation)));
    }

    private Pupil pupil(String name, Network network, Weights start) {
        Schedule schedule = scheduleOf(network);
        Loss loss = design.classes().exclusive() ? Loss.ONE_CLASS : Loss.ANY_FINDINGS;
        var learner =
                new Learner(design.layers(network.name()), design.frontEnd().blank(), start, loss, schedule, epochSize);
        return new Pupil(name, network.name(), schedule, learner);
    }

    private Schedule scheduleOf(Network network) {
        return options.overrides().applyTo(network.schedule());
    }
}
