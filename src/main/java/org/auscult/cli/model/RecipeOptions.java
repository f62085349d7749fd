package org.auscult.cli.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.auscult.learn.data.Protocol;
import org.auscult.learn.model.Task;
import org.auscult.learn.recipe.Recipe;
import org.auscult.learn.training.Options;
import org.auscult.learn.training.Origin;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What {@code train} builds. A setting that is not given is the recipe's own. */
final class RecipeOptions {

    @Option(names = "--recipe", paramLabel = "NAME", description = "See `networks`. Default: wall-ensemble.")
    String recipe = "wall-ensemble";

    @Option(names = "--variant", paramLabel = "NAME", description = "The recipe's feature, network or preset.")
    @Nullable
    String variant;

    @Option(names = "--width", paramLabel = "FACTOR", description = "Scales every layer. Default: 1, the paper's.")
    double width = 1;

    @Option(names = "--copies", paramLabel = "N", description = "Trains each network N times, and averages them all.")
    int copies = 1;

    @Option(names = "--learning-rate", paramLabel = "RATE")
    @Nullable
    Double learningRate;

    @Option(names = "--batch", paramLabel = "N", description = "Segments in a step.")
    @Nullable
    Integer batch;

    @Option(names = "--epochs", paramLabel = "N", description = "The most that are run.")
    @Nullable
    Integer epochs;

    @Option(
            names = "--patience",
            paramLabel = "N",
            description = "Stops after N epochs without a better validation loss.")
    @Nullable
    Integer patience;

    @Option(
            names = "--epoch-size",
            paramLabel = "N",
            description = "Segments in an epoch. Default: by the data's size.")
    @Nullable
    Integer epochSize;

    @Option(
            names = "--rate",
            paramLabel = "HZ",
            description = "The sampling rate. Frames keep their length in seconds.")
    @Nullable
    Integer rate;

    @Option(names = "--segment", paramLabel = "SECONDS", description = "The length of a segment.")
    @Nullable
    Double segmentSeconds;

    @Option(names = "--seed", paramLabel = "N", description = "Decides the split and all other chance. Default: 1.")
    long seed = 1;

    @Option(names = "--start", paramLabel = "FILE", description = "Begins with this bundle's networks and weights.")
    @Nullable
    Path start;

    @Option(names = "--refit", description = "Trains once more, with the validation patients too.")
    boolean refit;

    @Option(
            names = "--final-copies",
            paramLabel = "N",
            description = "After --folds, trains the bundle's model on all patients, with N copies of each network.")
    int finalCopies;

    @Option(
            names = "--keep-folds",
            description = "After --folds, makes the bundle's model the mean of all the folds' networks.")
    boolean keepFolds;

    @Spec(Spec.Target.MIXEE)
    CommandSpec spec;

    Options toOptions(Task task, Protocol protocol, boolean test) {
        var overrides = new Options.Overrides(learningRate, batch, epochs, patience, epochSize, Map.of());
        return new Options(task, origin(), overrides, protocol, refit, test, seed, finalCopies, keepFolds);
    }

    Origin origin() {
        if (start == null) {
            String chosen = variant == null ? Recipe.named(recipe).variants().getFirst() : variant;
            return new Origin.Scratch(recipe, chosen, width, copies, rate, segmentSeconds);
        }
        for (String fixed : List.of("--recipe", "--variant", "--width", "--copies", "--rate", "--segment")) {
            if (spec.commandLine().getParseResult().hasMatchedOption(fixed)) {
                throw new IllegalArgumentException("The bundle given with --start decides " + fixed);
            }
        }
        return new Origin.Trained(Bundles.read(start));
    }
}
