package org.auscult.cli.model;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.auscult.cli.shared.Progress;
import org.auscult.corpus.Corpus;
import org.auscult.lab.retraining.Preset;
import org.auscult.label.Meaning;
import org.auscult.learn.Json;
import org.auscult.learn.data.Dataset;
import org.auscult.learn.data.Decoding;
import org.auscult.learn.data.Protocol;
import org.auscult.learn.data.Selection;
import org.auscult.learn.data.SplitUnit;
import org.auscult.learn.data.Target;
import org.auscult.learn.model.ModelBundle;
import org.auscult.learn.model.Task;
import org.auscult.learn.training.Checkpoints;
import org.auscult.learn.training.LocalSearch;
import org.auscult.learn.training.Options;
import org.auscult.learn.training.Training;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "train",
        description = "Trains a model, scores it on other patients, and writes its bundle.",
        sortOptions = false)
public final class TrainCommand implements Callable<Integer> {

    @Spec
    CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "DATA", description = "Dataset folders or label tables, which are pooled.")
    List<Path> paths;

    @Option(
            names = "--train-only",
            paramLabel = "DATA",
            description = "More data, which is never validated or tested on, such as a manikin's.")
    List<Path> trainingOnly = new ArrayList<>();

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "The bundle to write.")
    Path out;

    @Option(
            names = "--task",
            paramLabel = "NAME",
            description = "lung-disease (default), lung-findings, heart or cough.")
    Task task = Task.LUNG_DISEASE;

    @Option(
            names = "--target",
            paramLabel = "NAME",
            description =
                    "diagnosis, findings, cycles, segments or breaths. Default: the task's, with beats or breaths if the recipe and the labels allow.")
    @Nullable
    Target target;

    @Option(names = "--classes", paramLabel = "NAME", split = ",", description = "Keeps only these, after renaming.")
    List<String> classes = new ArrayList<>();

    @Option(
            names = "--meaning",
            paramLabel = "CLASS=KIND",
            split = ",",
            description = "normal, finding, diagnosis or neutral, for a class whose name does not show it.")
    Map<String, Meaning.Kind> meanings = new LinkedHashMap<>();

    @Mixin
    DataOptions data;

    @Mixin
    RecipeOptions recipe;

    @Option(names = "--folds", paramLabel = "K", description = "Cross-validates by patient, and keeps the first model.")
    @Nullable
    Integer folds;

    @Option(names = "--official-split", description = "Tests on the publisher's test part.")
    boolean official;

    @Option(
            names = "--split-by",
            paramLabel = "patient|recording|segment|copy",
            description = "Default: patient. The others flatter a model, and serve only to compare with a paper.")
    SplitUnit splitBy = SplitUnit.PATIENT;

    @Option(
            names = "--search",
            paramLabel = "check|quick|thorough|paper",
            description = "First finds each network's learning rate, batch and epochs by a PSO of this size.")
    @Nullable
    Preset search;

    @Option(names = "--no-test", description = "Leaves the test part unopened. Use it to compare settings.")
    boolean noTest;

    @Option(
            names = "--checkpoints",
            paramLabel = "DIR",
            description = "Keeps each finished fold there, and skips those that it holds.")
    @Nullable
    Path checkpoints;

    @Option(names = "--json", description = "Prints the card as JSON.")
    boolean json;

    @Override
    public Integer call() throws IOException {
        Options options = options();
        Bundles.checkWritable(out);
        Consumer<String> progress = new Progress(spec.commandLine().getErr());
        List<Corpus> corpora =
                data.read(Stream.concat(paths.stream(), trainingOnly.stream()).toList());
        List<String> unscored = corpora.stream()
                .skip(paths.size())
                .map(corpus -> corpus.source().name())
                .toList();
        Target chosen = target != null ? target : options.origin().targetFor(task, task.usualTarget(), corpora);
        var selection = new Selection(
                chosen,
                classes,
                data.renamed,
                data.devices,
                meanings.isEmpty() ? null : meanings,
                unscored.isEmpty() ? null : unscored);
        var decoding = Decoding.latest(task.kind(), options.origin().frontEnd().rate());
        try (Dataset dataset = Dataset.load(corpora, selection, decoding, data.threads(), progress)) {
            ModelBundle bundle;
            if (search == null) {
                bundle = train(dataset, options, progress);
            } else {
                LocalSearch.Result found = LocalSearch.run(dataset, options, search.search(options.seed()), progress);
                ModelBundle trained = train(dataset, found.options(), progress);
                bundle = ModelBundle.of(trained.model(), trained.card().with(found.search()));
            }
            Bundles.write(bundle, out);
            progress.accept("Wrote " + out);
            spec.commandLine().getOut().println(json ? Json.write(bundle.card()) : CardText.of(bundle));
        }
        return 0;
    }

    private ModelBundle train(Dataset dataset, Options options, Consumer<String> progress) throws IOException {
        Checkpoints kept = checkpoints == null ? Checkpoints.NONE : Checkpoints.in(checkpoints, dataset, options);
        return Training.run(dataset, options, data.threads(), kept, progress::accept);
    }

    private Options options() {
        if (search != null
                && Stream.of(recipe.learningRate, recipe.batch, recipe.epochs).anyMatch(Objects::nonNull)) {
            throw new ParameterException(spec.commandLine(), "--search decides --learning-rate, --batch and --epochs");
        }
        if (data.preset != null && !trainingOnly.isEmpty()) {
            throw new ParameterException(spec.commandLine(), "A paper's dataset takes no --train-only data");
        }
        if (official && folds != null) {
            throw new ParameterException(spec.commandLine(), "Choose --folds or --official-split, not both");
        }

        if (splitBy != SplitUnit.PATIENT && (official || folds != null)) {
            throw new ParameterException(spec.commandLine(), "--folds and --official-split always split by patient");
        }
        try {
            Protocol protocol = switch (splitBy) {
                case COPY, SEGMENT, RECORDING -> recipe.origin().sharingPatients(splitBy);
                case PATIENT ->
                    official
                            ? new Protocol.Official()
                            : folds == null ? new Protocol.HoldOut() : new Protocol.Folds(folds);
            };
            return recipe.toOptions(task, protocol, !noTest);
        } catch (IllegalArgumentException e) {
            throw new ParameterException(spec.commandLine(), e.getMessage(), e);
        }
    }
}
