package org.auscult.bench.local;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.auscult.base.RefusedException;
import org.auscult.base.Slugs;
import org.auscult.corpus.Corpus;
import org.auscult.corpus.UnreadableCorpusException;
import org.auscult.corpus.layout.Corpora;
import org.auscult.learn.data.Dataset;
import org.auscult.learn.data.Decoding;
import org.auscult.learn.data.Protocol;
import org.auscult.learn.data.Selection;
import org.auscult.learn.data.Target;
import org.auscult.learn.evaluation.Estimate;
import org.auscult.learn.evaluation.Metric;
import org.auscult.learn.evaluation.Scores;
import org.auscult.learn.model.ModelBundle;
import org.auscult.learn.model.Task;
import org.auscult.learn.network.Schedule;
import org.auscult.learn.recipe.Network;
import org.auscult.learn.search.Fitness;
import org.auscult.learn.search.Sampler;
import org.auscult.learn.search.SearchPlan;
import org.auscult.learn.search.Space;
import org.auscult.learn.training.Options;
import org.auscult.learn.training.Origin;
import org.auscult.learn.training.Training;
import org.auscult.learn.training.TrialSetWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/**
 * Holds the searches against each other and against the recipe's defaults, on a heart model. Each winner is trained as
 * a retraining would train it, and scored on patients whom no search saw. It counts epochs, and not time.
 */
@Command(
        name = "search",
        description = "Compares the recipe's defaults, random search, and plain and thrifty PSO on held-out patients.")
public final class SearchBenchmark extends BenchmarkCommand {

    private static final Origin ORIGIN = new Origin.Scratch("beats", "standard", 0.25, 1, null, null);
    private static final Space SPACE = new Space(16, 64, 4, 20);
    private static final int EPOCH_SIZE = 256;

    private enum Method {
        DEFAULTS,
        RANDOM,
        PLAIN,
        THRIFTY,
        PLAIN_TO_ITS_END
    }

    private record Row(double epochs, double fitness, double auroc, double beatF1) {}

    @Parameters(paramLabel = "CIRCOR", description = "The dataset's folder.")
    Path circor;

    @Option(names = "--particles", paramLabel = "N", description = "Default: 4.")
    int particles = 4;

    @Option(names = "--iterations", paramLabel = "N", description = "Default: 6.")
    int iterations = 6;

    @Option(names = "--seeds", paramLabel = "N", description = "Runs seeds 1 to N. Default: 3.")
    int seeds = 3;

    @Override
    protected void measure(Path scratch) throws IOException {
        requirePositive("--seeds", seeds);
        plan(true, Sampler.RANDOM, 1);
        Map<Method, List<Row>> rows = new EnumMap<>(Method.class);
        try (Dataset dataset = load()) {
            for (int seed = 1; seed <= seeds; seed++) {
                Path trialSet = scratch.resolve("trials.zip");
                TrialSetWriter.write(
                        dataset, options(Map.of(), seed), scratch.resolve("features"), trialSet, line -> {});
                Map<Schedule, Scores> tested = new HashMap<>();
                for (Map.Entry<Method, CountedTrials.Result> search :
                        searches(new CountedTrials(trialSet), seed).entrySet()) {
                    CountedTrials.Result result = search.getValue();
                    long ownSeed = seed;
                    Scores scores = tested.computeIfAbsent(result.winner(), winner -> test(dataset, winner, ownSeed));
                    var row = new Row(
                            result.epochs(),
                            result.fitness(),
                            value(scores, Metric.AUROC),
                            value(scores, Metric.BEAT_F1));
                    rows.computeIfAbsent(search.getKey(), method -> new ArrayList<>())
                            .add(row);
                    print("Seed " + seed, search.getKey(), row);
                }
            }
        }
        Map<Method, Row> means = new EnumMap<>(Method.class);
        rows.forEach((method, own) -> means.put(method, mean(own)));
        means.forEach((method, row) -> print("Mean", method, row));
        Row thrifty = requireNonNull(means.get(Method.THRIFTY));
        Row plain = requireNonNull(means.get(Method.PLAIN_TO_ITS_END));
        atMost("AUROC under plain PSO's", plain.auroc() - thrifty.auroc(), 0.01);
        atMost("Share of plain PSO's epochs", thrifty.epochs() / plain.epochs(), 1 / 3.0);
        atLeast(
                "AUROC over random search's",
                thrifty.auroc() - requireNonNull(means.get(Method.RANDOM)).auroc(),
                0);
    }

    /** The thrifty search's epochs are the budget of its rivals. */
    private Map<Method, CountedTrials.Result> searches(CountedTrials trials, int seed) {
        SearchPlan plain = plan(true, Sampler.SWARM_FROM_DEFAULTS, seed);
        Map<Method, CountedTrials.Result> results = new EnumMap<>(Method.class);
        results.put(Method.PLAIN_TO_ITS_END, trials.search(network(), plain, Integer.MAX_VALUE));
        CountedTrials.Result thrifty =
                trials.search(network(), plan(false, Sampler.SWARM_FROM_DEFAULTS, seed), Integer.MAX_VALUE);
        results.put(Method.THRIFTY, thrifty);
        results.put(Method.PLAIN, trials.search(network(), plain, thrifty.epochs()));
        results.put(Method.RANDOM, trials.search(network(), plan(true, Sampler.RANDOM, seed), thrifty.epochs()));
        results.put(Method.DEFAULTS, trials.defaults(network(), plain.fitness()));
        return results;
    }

    private static Scores test(Dataset dataset, Schedule schedule, long seed) {
        ModelBundle bundle = Training.run(dataset, options(Map.of(network().name(), schedule), seed), line -> {});
        return requireNonNull(bundle.card().test()).all().model();
    }

    private Dataset load() {
        try {
            var decoding = Decoding.latest(Task.HEART.kind(), ORIGIN.frontEnd().rate());
            List<Corpus> corpora = List.of(Corpora.read(circor));
            return Dataset.load(
                    corpora,
                    Selection.all(ORIGIN.targetFor(Task.HEART, Target.DIAGNOSIS, corpora)),
                    decoding,
                    1,
                    line -> {});
        } catch (UnreadableCorpusException e) {
            throw RefusedException.invalid(String.valueOf(e.getMessage()));
        }
    }

    private static Network network() {
        return ORIGIN.plan().members().getFirst();
    }

    private static Options options(Map<String, Schedule> schedules, long seed) {
        var overrides = new Options.Overrides(null, null, null, null, EPOCH_SIZE, schedules);
        return new Options(Task.HEART, ORIGIN, overrides, new Protocol.HoldOut(), false, true, seed);
    }

    private SearchPlan plan(boolean plain, Sampler sampler, int seed) {
        try {
            return new SearchPlan(particles, iterations, 1, SPACE, Fitness.LIKELIHOOD, plain, seed, sampler);
        } catch (IllegalArgumentException e) {
            throw new ParameterException(spec.commandLine(), e.getMessage(), e);
        }
    }

    private static double value(Scores scores, Metric metric) {
        Estimate estimate = scores.overall().get(metric);
        return estimate == null ? Double.NaN : estimate.value();
    }

    private static Row mean(List<Row> rows) {
        ToDoubleFunction<ToDoubleFunction<Row>> mean =
                figure -> rows.stream().mapToDouble(figure).average().orElseThrow();
        return new Row(
                mean.applyAsDouble(Row::epochs),
                mean.applyAsDouble(Row::fitness),
                mean.applyAsDouble(Row::auroc),
                mean.applyAsDouble(Row::beatF1));
    }

    private void print(String run, Method method, Row row) {
        say(
                "%-7s %-17s %4.0f epochs  fitness %.3f  test AUROC %.3f  beat F1 %.3f",
                run, Slugs.of(method), row.epochs(), row.fitness(), row.auroc(), row.beatF1());
    }
}
