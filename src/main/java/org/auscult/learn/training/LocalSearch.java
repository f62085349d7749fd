package org.auscult.learn.training;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.io.file.PathUtils;
import org.auscult.base.Slugs;
import org.auscult.learn.data.Dataset;
import org.auscult.learn.model.ModelCard;
import org.auscult.learn.network.Schedule;
import org.auscult.learn.search.Outcome;
import org.auscult.learn.search.Search;
import org.auscult.learn.search.SearchPlan;
import org.auscult.learn.search.Trial;
import org.auscult.learn.search.Trials;

/** A search whose trials run in this process, one after the other, on the first split's training and validation patients. */
public final class LocalSearch implements Trials {
    private final Path trialSet;
    private final Consumer<String> progress;
    private final Map<String, Double> first = new LinkedHashMap<>();
    private final Map<String, Double> best = new LinkedHashMap<>();

    /** The options have the winning schedules. */
    public record Result(Options options, ModelCard.Search search) {}

    private LocalSearch(Path trialSet, Consumer<String> progress) {
        this.trialSet = trialSet;
        this.progress = progress;
    }

    /** The plan must start at the recipe's own schedules. */
    public static Result run(Dataset dataset, Options options, SearchPlan plan, Consumer<String> progress)
            throws IOException {
        Path folder = Files.createTempDirectory("auscult-search");
        try {
            var search = new LocalSearch(folder.resolve("trials.zip"), progress);
            TrialSetWriter.write(dataset, options, folder.resolve("features"), search.trialSet, progress);
            Map<String, Schedule> winners =
                    Search.winners(options.origin().plan().networks(), plan, search);
            return new Result(options.with(winners), new ModelCard.Search(plan, search.first, search.best));
        } finally {
            PathUtils.deleteDirectory(folder);
        }
    }

    @Override
    public List<Outcome> run(List<Trial> trials) {
        return trials.stream().map(this::run).toList();
    }

    @Override
    public void repeated(Trial trial, Outcome outcome) {}

    private Outcome run(Trial trial) {
        try {
            Outcome outcome = TrialRun.of(trialSet, trial, epoch -> {});
            String network = trial.slot().network();
            Schedule schedule = trial.schedule();
            progress.accept(String.format(
                    Locale.ROOT,
                    "%-16s rate %.2g, batch %d, %d epochs: fitness %.3f, %s",
                    network,
                    schedule.learningRate(),
                    schedule.batch(),
                    schedule.epochs(),
                    outcome.fitness(),
                    Slugs.of(outcome.ending())));
            if (outcome.ending() == Outcome.Ending.FINISHED) {
                first.putIfAbsent(network, outcome.fitness());
                best.merge(network, outcome.fitness(), Math::max);
            }
            return outcome;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
