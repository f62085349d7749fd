package org.auscult.bench.local;

import java.io.IOException;
import java.nio.file.Path;
import org.auscult.learn.recipe.Network;
import org.auscult.learn.search.Fitness;
import org.auscult.learn.search.SearchPlan;
import org.auscult.learn.search.Space;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** The thrifty search against the plain one, for the cheapest of the Wall networks. It counts epochs, and not time. */
@Command(name = "search", description = "Compares the thrifty search's fitness and epochs with the plain one's.")
public final class SearchBenchmark extends BenchmarkCommand {

    private static final String NETWORK = "cnn-1d";
    private static final Space SPACE = new Space(16, 64, 4, 14);

    @Parameters(paramLabel = "ICBHI", description = "The dataset's folder.")
    Path icbhi;

    @Option(names = "--particles", paramLabel = "N", description = "Default: 4.")
    int particles = 4;

    @Option(names = "--iterations", paramLabel = "N", description = "Default: 8.")
    int iterations = 8;

    @Option(names = "--seeds", paramLabel = "N", description = "Runs seeds 1 to N. Default: 3.")
    int seeds = 3;

    @Override
    protected void measure(Path scratch) throws IOException {
        requirePositive("--seeds", seeds);
        var trainingData = new TrainingData(icbhi, 0.125, 256);
        Network network = trainingData.origin().plan().networks().stream()
                .filter(one -> one.name().equals(NETWORK))
                .findFirst()
                .orElseThrow();
        double lostFitness = 0;
        double plainEpochs = 0;
        double thriftyEpochs = 0;
        for (int seed = 1; seed <= seeds; seed++) {
            SearchPlan plainPlan = plan(true, seed);
            var trials = new CountedTrials(trainingData.trialSet(seed, scratch));
            CountedTrials.Result plain = trials.search(network, plainPlan);
            CountedTrials.Result thrifty = trials.search(network, plan(false, seed));
            say(
                    "Seed %d: plain %.3f in %d epochs, thrifty %.3f in %d",
                    seed, plain.fitness(), plain.epochs(), thrifty.fitness(), thrifty.epochs());
            lostFitness += plain.fitness() - thrifty.fitness();
            plainEpochs += plain.epochs();
            thriftyEpochs += thrifty.epochs();
        }
        atMost("Mean loss of validation fitness", lostFitness / seeds, 0.01);
        atMost("Share of the plain search's epochs", thriftyEpochs / plainEpochs, 1 / 3.0);
    }

    private SearchPlan plan(boolean plain, int seed) {
        try {
            return new SearchPlan(particles, iterations, 1, SPACE, Fitness.BALANCED_ACCURACY, plain, seed);
        } catch (IllegalArgumentException e) {
            throw new ParameterException(spec.commandLine(), e.getMessage(), e);
        }
    }
}
