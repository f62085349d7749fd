package org.auscult.cli.model;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.Callable;
import org.auscult.api.retraining.RetrainingJson;
import org.auscult.api.retraining.RetrainingJson.ForecastJson;
import org.auscult.base.RefusedException;
import org.auscult.base.Times;
import org.auscult.cli.server.LaunchException;
import org.auscult.cli.server.RunningPortal;
import org.auscult.cli.shared.DataOption;
import org.auscult.cli.shared.Progress;
import org.auscult.lab.comparison.Recommendation;
import org.auscult.lab.retraining.Improvement;
import org.auscult.lab.retraining.Preset;
import org.auscult.lab.retraining.RetrainingRequest;
import org.auscult.lab.retraining.SearchMode;
import org.auscult.learn.search.Fitness;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "retrain",
        description = "Has the running portal train a candidate model, follows it, and prints the model's id.",
        sortOptions = false)
public final class RetrainCommand implements Callable<Integer> {

    private static final Duration BETWEEN_LOOKS = Duration.ofSeconds(2);

    @Parameters(paramLabel = "VERSION", description = "The id of a frozen dataset version.")
    UUID version;

    @Mixin
    DataOption data;

    @Option(
            names = "--improve",
            paramLabel = "HOW",
            description = "fine-tune or recalibrate: starts from the active model, and ends with a recommendation.")
    @Nullable
    Improvement improve;

    @Option(names = "--preset", paramLabel = "NAME", description = "check, quick (default), thorough or paper.")
    @Nullable
    Preset preset;

    @Option(names = "--from-active", description = "Begins with the active model's networks and weights.")
    boolean fromActive;

    @Option(names = "--recipe", paramLabel = "NAME", description = "See `networks`. Default: wall-ensemble.")
    @Nullable
    String recipe;

    @Option(names = "--variant", paramLabel = "NAME")
    @Nullable
    String variant;

    @Option(names = "--width", paramLabel = "FACTOR", description = "Default: the preset's.")
    @Nullable
    Double width;

    @Option(names = "--rate", paramLabel = "HZ")
    @Nullable
    Integer rate;

    @Option(names = "--segment", paramLabel = "SECONDS")
    @Nullable
    Double segmentSeconds;

    @Option(names = "--search", paramLabel = "NAME", description = "thrifty (default), plain, random or none.")
    @Nullable
    SearchMode search;

    @Option(
            names = "--fitness",
            paramLabel = "NAME",
            description = "likelihood (default), balanced-accuracy or accuracy.")
    @Nullable
    Fitness fitness;

    @Option(names = "--particles", paramLabel = "N")
    @Nullable
    Integer particles;

    @Option(names = "--iterations", paramLabel = "N")
    @Nullable
    Integer iterations;

    @Option(names = "--seed", paramLabel = "N")
    @Nullable
    Long seed;

    @Option(names = "--estimate", description = "Prints the expected time, and starts nothing.")
    boolean onlyEstimate;

    @Spec
    CommandSpec spec;

    @Override
    public Integer call() throws LaunchException, IOException, InterruptedException {
        PrintWriter out = spec.commandLine().getOut();
        var progress = new Progress(spec.commandLine().getErr());
        var request = new RetrainingRequest(
                version,
                preset,
                fromActive,
                recipe,
                variant,
                width,
                rate,
                segmentSeconds,
                search,
                fitness,
                particles,
                iterations,
                seed,
                improve);
        try (RunningPortal portal = RunningPortal.of(data.folder())) {
            ForecastJson forecast = portal.post("retrainings/forecast", request, ForecastJson.class);
            String estimate = "About " + Times.roughly(Duration.ofSeconds(forecast.seconds())) + ", with "
                    + forecast.trials() + " trials";
            if (onlyEstimate) {
                out.println(estimate);
                return 0;
            }
            RetrainingJson run = portal.post("retrainings", request, RetrainingJson.class);
            progress.accept(estimate + ". It goes on without this command, at " + portal.address()
                    + "/admin/retraining?id=" + run.id());
            out.println(awaitModel(portal, run, progress));
            if (improve != null) {
                awaitRecommendation(portal, run, progress);
            }
            return 0;
        }
    }

    private static void awaitRecommendation(RunningPortal portal, RetrainingJson run, Progress progress)
            throws LaunchException, InterruptedException {
        progress.accept("Comparing it with the active model");
        RetrainingJson.OutcomeJson outcome;
        do {
            Thread.sleep(BETWEEN_LOOKS);
            outcome = portal.get("retrainings/" + run.id() + "/outcome", RetrainingJson.OutcomeJson.class);
        } while (outcome.comparing());
        Recommendation recommendation = outcome.recommendation();
        progress.accept(
                recommendation == null
                        ? "The comparison gave no result. See the model's page."
                        : recommendation.advice() + " " + recommendation.reason());
    }

    private static UUID awaitModel(RunningPortal portal, RetrainingJson started, Progress progress)
            throws LaunchException, InterruptedException {
        RetrainingJson run = started;
        String told = "";
        while (!run.stage().isOver()) {
            String line = (run.stage().getDescription() + ". " + run.activity()).strip();
            if (!line.equals(told)) {
                progress.accept(line);
                told = line;
            }
            Thread.sleep(BETWEEN_LOOKS);
            run = portal.get("retrainings/" + run.id(), RetrainingJson.class);
        }
        if (run.modelId() == null) {
            throw RefusedException.conflict(run.activity());
        }
        return run.modelId();
    }
}
