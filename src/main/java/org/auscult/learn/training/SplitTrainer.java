package org.auscult.learn.training;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.auscult.learn.Parallel;
import org.auscult.learn.data.Classes;
import org.auscult.learn.data.Dataset;
import org.auscult.learn.data.Example;
import org.auscult.learn.data.Split;
import org.auscult.learn.model.Design;
import org.auscult.learn.model.Member;
import org.auscult.learn.model.Model;
import org.auscult.learn.model.ModelBundle;
import org.auscult.learn.model.ModelCard;
import org.auscult.learn.model.Scaling;
import org.auscult.learn.network.Denoiser;
import org.auscult.learn.network.Sample;
import org.auscult.learn.network.Schedule;
import org.auscult.learn.network.Torch;
import org.auscult.learn.network.Weights;
import org.auscult.learn.output.Output;
import org.auscult.learn.recipe.FrontEnd;
import org.auscult.learn.recipe.Network;
import org.auscult.learn.recipe.Plan.Pretraining;
import org.auscult.sound.Sound;
import org.auscult.sound.augment.Augmentation;
import org.auscult.sound.feature.Extractor;

/** Trains a recipe's networks on one split. */
final class SplitTrainer {

    /** These bound the memory, whatever the size of the dataset. */
    private static final int VALIDATION_SAMPLES = 512;

    private static final int SCALING_SAMPLES = 256;
    private static final int DENOISING_SAMPLES = 256;

    /** Enough that the rarest example is drawn too. */
    private static final int DRAWS_PER_EXAMPLE = 10;

    private final Options options;
    private final TrainingProgress progress;
    private final Design design;
    private final Output output;
    private final Parallel parallel;
    private final SampleSource samples;
    private final List<Example> validation;
    private final int epochSize;
    private final Map<String, ModelCard.Run> runs = new LinkedHashMap<>();

    private List<Member> branches = List.of();

    SplitTrainer(Options options, Dataset dataset, Split split, Parallel parallel, TrainingProgress progress) {
        this.options = options;
        this.parallel = parallel;
        this.progress = progress;
        Classes classes = dataset.classes();
        List<Example> training = Split.usable(split.training());
        validation = Split.usable(split.validation());
        design = switch (options.origin()) {
            case Origin.Scratch scratch ->
                new Design(
                        scratch.recipe(),
                        scratch.variant(),
                        scratch.width(),
                        classes,
                        scratch.frontEnd(),
                        scaling(classes, scratch.frontEnd(), training, options.seed(), parallel),
                        dataset.preprocessing(),
                        scratch.findings()
                                .map(findings ->
                                        findings.model().design().classes().size())
                                .orElse(null));
            case Origin.Trained(ModelBundle bundle) ->
                bundle.model().design().withClasses(classes).withPreprocessing(dataset.preprocessing());
        };
        output = design.output()
                .trainedOn(new SamplingWeights(design.output().sampling(), training)
                        .spread(DRAWS_PER_EXAMPLE * training.size()));
        samples = trainingSamplesOf(split.training());
        epochSize = requireNonNullElseGet(options.overrides().segmentsPerEpoch(), samples::epochSize);
    }

    static int validationSamples(List<Example> validation) {
        return Math.min(VALIDATION_SAMPLES, 4 * validation.size());
    }

    Design design() {
        return design;
    }

    Output output() {
        return output;
    }

    int epochSize() {
        return epochSize;
    }

    Map<String, ModelCard.Run> runs() {
        return runs;
    }

    Schedule scheduleOf(Member member) {
        return options.overrides().scheduleOf(design.network(member.network()));
    }

    /** The networks that {@link #initialMembers} trained by themselves. */
    List<Member> branches() {
        return branches;
    }

    /** The members with the weights that they start from, after whatever the recipe trains first. */
    List<Member> initialMembers() {
        Torch.seed(options.seed());
        return switch (options.origin()) {
            case Origin.Scratch scratch -> members(design.plan().members(), scratch.copies(), pretrained());
            case Origin.Trained(ModelBundle bundle) -> inherited(bundle.model());
        };
    }

    /** Keeps each network's epoch with the lowest validation loss. */
    List<Member> train(List<Member> initial) {
        List<Sample> held = samplesOf(validation).plain(validationSamples(validation));
        try (EpochRunner runner = runner(initial, samples)) {
            int epochs = initial.stream()
                    .mapToInt(member -> scheduleOf(member).epochs())
                    .max()
                    .orElseThrow();
            for (int epoch = 1; runner.trainers().stream().anyMatch(MemberTrainer::isTraining); epoch++) {
                List<MemberTrainer> active = runner.trainers().stream()
                        .filter(MemberTrainer::isTraining)
                        .toList();
                runner.epoch(active);
                parallel.map(active, trainer -> trainer.validate(held)).forEach(progress);
                progress.reached(new Milestone(Milestone.Phase.LEARNING, epoch, epochs));
            }
            runner.trainers().forEach(trainer -> runs.put(trainer.name(), trainer.run()));
            return runner.trainers().stream().map(MemberTrainer::best).toList();
        }
    }

    /** Repeats a training on more examples, each network as far as its best epoch. */
    List<Member> refit(List<Member> initial, List<Example> examples, Map<String, ModelCard.Run> before) {
        return trainFor(
                initial,
                examples,
                member -> requireNonNull(before.get(member.name())).bestEpoch());
    }

    /** Trains each network for a number of epochs that was chosen before, without validation. */
    List<Member> trainFor(List<Member> initial, ToIntFunction<Member> epochs) {
        return trainFor(initial, samples, epochs);
    }

    /** The same on other examples than the split's. */
    List<Member> trainFor(List<Member> initial, List<Example> examples, ToIntFunction<Member> epochs) {
        return trainFor(initial, trainingSamplesOf(examples), epochs);
    }

    private List<Member> trainFor(List<Member> initial, SampleSource source, ToIntFunction<Member> epochs) {
        Map<String, Integer> byName = initial.stream().collect(Collectors.toMap(Member::name, epochs::applyAsInt));
        int last = Collections.max(byName.values());
        try (EpochRunner runner = runner(initial, source)) {
            for (int epoch : IntStream.rangeClosed(1, last).toArray()) {
                runner.epoch(runner.trainers().stream()
                        .filter(trainer -> epoch <= byName.getOrDefault(trainer.name(), 0))
                        .toList());
                progress.accept("Training with the validation patients: epoch " + epoch + "/" + last);
                progress.reached(new Milestone(Milestone.Phase.REFITTING, epoch, last));
            }
            return runner.trainers().stream().map(MemberTrainer::latest).toList();
        }
    }

    private EpochRunner runner(List<Member> initial, SampleSource source) {
        return new EpochRunner(design, initial, options, source, epochSize, parallel);
    }

    private SampleSource trainingSamplesOf(List<Example> examples) {
        return samplesOf(ModelLabelledSegments.addTo(examples, design.classes(), options.origin(), parallel));
    }

    private SampleSource samplesOf(List<Example> examples) {
        return new SampleSource(output, design.frontEnd(), design.extractor(), examples, options.seed(), parallel);
    }

    private List<Member> inherited(Model model) {
        Classes before = model.design().classes();
        boolean sameClasses = before.target() == design.classes().target()
                && before.names().equals(design.classes().names());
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
            case Pretraining.Findings() -> Weights.NONE;
            case Pretraining.Branches(List<Network> networks) -> {
                branches = train(members(networks, 1, Weights.NONE));
                yield new Weights(branches.stream()
                        .flatMap(branch -> branch.weights().withoutLastLayer().tensors().stream())
                        .toList());
            }
            case Pretraining.Denoising(Augmentation noise) -> denoiser(noise);
        };
    }

    private Weights denoiser(Augmentation noise) {
        progress.accept("Training the denoising autoencoder");
        Extractor extractor = design.extractor();
        List<Sound> clean = Stream.generate(samples::segment)
                .limit(Math.min(DENOISING_SAMPLES, epochSize))
                .toList();
        return Denoiser.train(
                clean.stream()
                        .map(sound -> extractor.extract(samples.changed(sound, noise)))
                        .toList(),
                clean.stream().map(extractor::extract).toList(),
                epochSize);
    }

    private static List<Member> members(List<Network> networks, int copies, Weights start) {
        List<Member> members = new ArrayList<>();
        for (Network network : networks) {
            for (int copy = 1; copy <= copies; copy++) {
                members.add(
                        new Member(copies == 1 ? network.name() : network.name() + "-" + copy, network.name(), start));
            }
        }
        return members;
    }

    private static Scaling scaling(
            Classes classes, FrontEnd frontEnd, List<Example> training, long seed, Parallel parallel) {
        return Scaling.of(new SampleSource(
                        Output.of(classes),
                        frontEnd,
                        frontEnd.extractor(),
                        training.stream()
                                .map(example -> example.withFindings(new float[0]))
                                .toList(),
                        seed,
                        parallel)
                .plain(Math.min(SCALING_SAMPLES, 2 * training.size())).stream()
                        .map(Sample::input)
                        .toList());
    }
}
