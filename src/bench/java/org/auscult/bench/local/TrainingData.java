package org.auscult.bench.local;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.auscult.base.RefusedException;
import org.auscult.corpus.Corpus;
import org.auscult.corpus.UnreadableCorpusException;
import org.auscult.corpus.layout.Corpora;
import org.auscult.corpus.paper.WallDataset;
import org.auscult.learn.data.Dataset;
import org.auscult.learn.data.Protocol;
import org.auscult.learn.data.Selection;
import org.auscult.learn.model.Task;
import org.auscult.learn.recipe.Size;
import org.auscult.learn.training.Options;
import org.auscult.learn.training.Origin;
import org.auscult.learn.training.TrialSetWriter;
import org.jspecify.annotations.Nullable;

/** The input of the training benchmarks: ICBHI's six classes for the Wall networks. The test part is not read. */
record TrainingData(Path icbhi, double width, @Nullable Integer epochSize) {

    private static final Task TASK = Task.LUNG_DISEASE;

    TrainingData {
        try {
            Size.checkWidth(width);
        } catch (IllegalArgumentException e) {
            throw RefusedException.invalid(String.valueOf(e.getMessage()));
        }
    }

    Origin origin() {
        return new Origin.Scratch("wall-ensemble", "standard", width, 1, null, null);
    }

    /** One epoch, unless a trial says otherwise. */
    Options options(long seed) {
        var overrides = new Options.Overrides(null, null, 1, null, epochSize, Map.of());
        return new Options(TASK, origin(), overrides, new Protocol.HoldOut(), false, false, seed);
    }

    private List<Corpus> corpora() {
        try {
            return WallDataset.D1.select(List.of(Corpora.read(icbhi)));
        } catch (UnreadableCorpusException e) {
            throw RefusedException.invalid(String.valueOf(e.getMessage()));
        }
    }

    Dataset load() {
        return Dataset.load(
                corpora(),
                Selection.all(TASK.usualTarget()),
                TASK.kind(),
                origin().frontEnd().rate(),
                line -> {});
    }

    /** Writes the features that trials need into the folder, and returns their file. Seeds share the folder's cache. */
    Path trialSet(long seed, Path folder) throws IOException {
        Path file = folder.resolve("trials.zip");
        try (Dataset dataset = load()) {
            TrialSetWriter.write(dataset, options(seed), folder.resolve("features"), file, line -> {});
        }
        return file;
    }
}
