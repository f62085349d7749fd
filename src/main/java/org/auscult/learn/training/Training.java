package org.auscult.learn.training;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import com.google.common.collect.Streams;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.auscult.corpus.Source;
import org.auscult.corpus.layout.Origins;
import org.auscult.learn.Parallel;
import org.auscult.learn.data.Classes;
import org.auscult.learn.data.Dataset;
import org.auscult.learn.data.Example;
import org.auscult.learn.data.Protocol;
import org.auscult.learn.data.Split;
import org.auscult.learn.data.UnusableDataException;
import org.auscult.learn.evaluation.Evaluation;
import org.auscult.learn.evaluation.Report;
import org.auscult.learn.model.ModelBundle;
import org.auscult.learn.model.ModelCard;
import org.auscult.learn.network.Torch;
import org.jspecify.annotations.Nullable;

/** Splits a dataset, trains a model, and scores it once on the test patients. */
public final class Training {

    /** Up to so many, an epoch takes several segments from each recording. */
    public static final int ENOUGH_SEGMENTS = 1024;

    private final Dataset dataset;

    private final Options options;
    private final Checkpoints checkpoints;
    private final Parallel parallel;
    private final TrainingProgress progress;

    private Training(
            Dataset dataset, Options options, Checkpoints checkpoints, Parallel parallel, TrainingProgress progress) {
        this.checkpoints = checkpoints;
        this.dataset = dataset;

        this.options = options;
        this.parallel = parallel;
        this.progress = progress;
    }

    /** Without checkpoints. */
    public static ModelBundle run(Dataset dataset, Options options, int threads, Consumer<String> progress) {
        return run(dataset, options, threads, Checkpoints.NONE, progress::accept);
    }

    /** On one thread. */
    public static ModelBundle run(Dataset dataset, Options options, Consumer<String> progress) {
        return run(dataset, options, 1, progress);
    }

    /**
     * With several folds, the bundle holds the first fold's model, those of all folds or one of all patients, and its card the scores of all.
     * The number of threads does not change the weights, and the folds that the checkpoints hold are not repeated.
     *
     * @throws UnusableDataException if the dataset has too few classes or patients
     */
    public static ModelBundle run(
            Dataset dataset, Options options, int threads, Checkpoints checkpoints, TrainingProgress progress) {
        try (Parallel parallel = new Parallel(threads)) {
            return new Training(dataset, options, checkpoints, parallel, progress).run();
        }
    }

    /**
     * Keeps a trained model's networks, and fits only its probabilities and thresholds, on all patients outside the test
     * whom it has not heard. The dataset must have the model's decoding, and no class that it lacks.
     *
     * @throws UnusableDataException if the model has heard all patients on either side
     */
    public static ModelBundle recalibrate(Dataset dataset, Options options, TrainingProgress progress) {
        if (!(options.origin() instanceof Origin.Trained origin)) {
            throw new IllegalArgumentException("Only a trained model can be recalibrated");
        }
        try (Parallel parallel = new Parallel(1)) {
            return new Training(dataset, options, Checkpoints.NONE, parallel, progress).recalibrate(origin);
        }
    }

    private ModelBundle recalibrate(Origin.Trained origin) {
        Split split = origin.forRecalibration(
                options.protocol().splits(dataset.examples(), options.seed()).getFirst());
        progress.reached(Milestone.startOf(Milestone.Phase.CALIBRATING));
        FittedSplit fitted = FittedSplit.recalibrated(origin.bundle(), split, parallel);
        Classes classes = fitted.model().design().classes();
        Evaluation validated = new Evaluation(classes);
        validated.add(fitted.validation(), fitted.guesser());
        Evaluation tested = new Evaluation(classes);
        test(fitted, tested);
        return bundle(
                fitted,
                validated.report("validation patients"),
                tested.report(options.protocol().description()),
                null);
    }

    private void test(FittedSplit fitted, Evaluation evaluation) {
        progress.accept("Scoring the test patients");
        progress.reached(Milestone.startOf(Milestone.Phase.TESTING));
        evaluation.add(fitted.model().predict(fitted.split().test(), parallel), fitted.guesser());
    }

    private ModelBundle run() {
        Classes classes = dataset.classes();
        List<Split> splits = options.splitsOf(dataset, parallel);
        Evaluation validated = new Evaluation(classes);
        Evaluation tested = new Evaluation(classes);
        List<FittedSplit> folds = new ArrayList<>();
        Report firstTest = null;
        for (int fold = 0; fold < splits.size(); fold++) {
            Split split = splits.get(fold);
            progress.accept("Split " + (fold + 1) + " of " + splits.size() + ": "
                    + split.training().size()
                    + " examples for training, " + split.validation().size() + " for validation, "
                    + split.test().size() + " for testing");
            int number = fold;
            FittedSplit fitted = FittedSplit.on(
                    split, dataset, options, train -> checkpoints.fold(number, train), parallel, progress);
            validated.add(fitted.validation(), fitted.guesser());
            if (options.test()) {
                test(fitted, tested);
            }
            folds.add(fitted);
            if (fold == 0) {
                String protocol = (splits.size() > 1 ? "the first of " : "")
                        + options.protocol().description();
                firstTest = options.test() ? tested.report(protocol) : null;
            }
        }
        Report allFolds = options.test() && splits.size() > 1
                ? tested.report(options.protocol().description())
                : null;
        Report validation = validated.report("validation patients");
        if (options.finalCopies() > 0) {
            progress.accept("Training the final model on all patients");
            return bundle(FittedSplit.onAll(folds, dataset, options, parallel, progress), validation, null, allFolds);
        }
        if (options.keepFolds()) {
            return bundle(FittedSplit.joined(folds, parallel), validation, null, allFolds);
        }
        return bundle(folds.getFirst(), validation, firstTest, allFolds);
    }

    private ModelBundle bundle(
            FittedSplit fitted, Report validation, @Nullable Report test, @Nullable Report allFolds) {
        Classes classes = fitted.model().design().classes();
        Map<String, ModelCard.Part> parts = new LinkedHashMap<>();
        parts.put("training", part(classes, fitted.split().training()));
        parts.put("validation", part(classes, fitted.split().validation()));
        parts.put("test", part(classes, fitted.split().test()));
        Optional<ModelBundle> parent =
                options.origin() instanceof Origin.Trained(ModelBundle bundle) ? Optional.of(bundle) : Optional.empty();
        List<ModelCard.Data> inherited =
                parent.map(bundle -> bundle.card().data()).stream().toList();
        Stream<Source> ofFindings =
                options.origin().findings().stream().flatMap(findings -> findings.card().data().sources().stream());
        List<String> heard = Stream.concat(
                        fitted.split().heard().stream().flatMap(example -> ModelCard.Data.marksOf(example).stream()),
                        inherited.stream().flatMap(earlier -> earlier.heard().stream()))
                .distinct()
                .sorted()
                .toList();
        var data = new ModelCard.Data(
                Streams.concat(
                                dataset.sources().stream(),
                                inherited.stream().flatMap(earlier -> earlier.sources().stream()),
                                ofFindings)
                        .distinct()
                        .toList(),
                dataset.selection(),
                dataset.hash(),
                parts,
                dataset.leftOut(),
                heard,
                fitted.guesser());
        Map<String, String> versions = new TreeMap<>(Torch.versions());
        versions.put("java", Runtime.version().toString());
        boolean shared = options.protocol() instanceof Protocol.SharedPatients
                || Origins.lacksPatients(
                        dataset.examples().stream().map(Example::recording).toList());
        String today = LocalDate.now(ZoneOffset.UTC).toString();
        return ModelBundle.of(
                fitted.model(),
                new ModelCard(
                        today,
                        versions,
                        options.seed(),
                        data,
                        fitted.runs(),
                        validation,
                        test,
                        allFolds,
                        new ModelCard.Lineage(
                                parent.map(ModelBundle::id).orElse(null),
                                options.refit(),
                                shared ? Boolean.TRUE : null),
                        null,
                        null));
    }

    private static ModelCard.Part part(Classes classes, List<Example> examples) {
        List<Example> usable = Split.usable(examples);
        return new ModelCard.Part(
                (int) usable.stream().map(Example::patient).distinct().count(),
                usable.stream()
                        .collect(groupingBy(
                                example -> classes.outcomes().get(classes.outcomeOf(example.labels())),
                                TreeMap::new,
                                counting())));
    }
}
