package org.auscult.learn;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.auscult.corpus.layout.Corpora;
import org.auscult.learn.data.Dataset;
import org.auscult.learn.data.Protocol;
import org.auscult.learn.data.Selection;
import org.auscult.learn.model.Task;
import org.auscult.learn.training.Options;
import org.auscult.learn.training.Origin;
import org.auscult.learn.training.TrialSetWriter;

/** Small trial sets of synthetic sound. */
public final class TrialSets {

    private TrialSets() {}

    /** Writes the corpus, the cache and {@code trials.zip} into the folder, and returns the last line of progress. */
    public static String write(Path folder, int patients, Task task, Origin origin) throws Exception {
        var options = new Options(
                task,
                origin,
                new Options.Overrides(null, null, 1, null, 32, Map.of()),
                new Protocol.HoldOut(),
                false,
                true,
                1);
        var corpora = List.of(Corpora.read(SyntheticCorpus.write(folder.resolve("corpus"), 100, patients)));
        List<String> lines = new ArrayList<>();
        try (Dataset dataset = Dataset.load(
                corpora,
                Selection.all(task.usualTarget()),
                task.kind(),
                origin.frontEnd().rate(),
                lines::add)) {
            TrialSetWriter.write(dataset, options, folder.resolve("cache"), folder.resolve("trials.zip"), lines::add);
        }
        return lines.getLast();
    }

    public static Origin narrow(String recipe, String variant, double segmentSeconds) {
        return new Origin.Scratch(recipe, variant, 0.06, 1, null, segmentSeconds);
    }
}
