package org.auscult.learn.worker;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.auscult.corpus.Corpus;
import org.auscult.learn.data.Classes;
import org.auscult.learn.data.Dataset;
import org.auscult.learn.data.Decoding;
import org.auscult.learn.data.Protocol;
import org.auscult.learn.data.Selection;
import org.auscult.learn.data.Target;
import org.auscult.learn.model.DamagedBundleException;
import org.auscult.learn.model.Model;
import org.auscult.learn.model.ModelBundle;
import org.auscult.learn.model.Task;
import org.auscult.learn.network.Schedule;
import org.auscult.learn.training.Options;
import org.auscult.learn.training.Origin;
import org.jspecify.annotations.Nullable;

/**
 * The data and settings of a retraining, as a worker gets them. Every recording says on which side of the split it is.
 *
 * @param scratch the networks to build, unless a bundle to start from is given
 */
public record Assignment(
        List<Corpus> corpora,
        Task task,
        Target target,
        Origin.Scratch scratch,
        @Nullable Path startBundle,
        @Nullable Integer segmentsPerEpoch,
        long seed) {

    Options options(Map<String, Schedule> schedules, boolean refit) throws IOException, DamagedBundleException {
        Origin origin = startBundle == null ? scratch : new Origin.Trained(startingModel());
        var overrides = new Options.Overrides(null, null, null, null, segmentsPerEpoch, schedules);
        return new Options(task, origin, overrides, new Protocol.Frozen(), refit, true, seed);
    }

    public Assignment with(List<Corpus> others) {
        return new Assignment(others, task, target, scratch, startBundle, segmentsPerEpoch, seed);
    }

    /** With the classes and the decoding of the starting model. */
    Dataset loadForStartingModel(Consumer<String> progress) throws IOException, DamagedBundleException {
        Model model = startingModel().model();
        Classes classes = model.design().classes();
        return Dataset.load(
                corpora,
                new Selection(classes.target(), classes.names(), Map.of(), List.of()),
                model.decoding(),
                1,
                progress);
    }

    private ModelBundle startingModel() throws IOException, DamagedBundleException {
        return ModelBundle.read(Files.readAllBytes(requireNonNull(startBundle)));
    }

    Dataset load(Options options, Consumer<String> progress) {
        return Dataset.load(
                corpora,
                Selection.all(options.origin().targetFor(task, target, corpora)),
                Decoding.latest(task.kind(), options.origin().frontEnd().rate()),
                1,
                progress);
    }
}
