package org.auscult.bench.local;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.auscult.learn.model.Design;
import org.auscult.learn.network.Loss;
import org.auscult.learn.network.NetworkTrainer;
import org.auscult.learn.network.Schedule;
import org.auscult.learn.network.Weights;
import org.auscult.learn.recipe.Network;
import org.auscult.learn.training.TrialSet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** An epoch as a trial runs it, with features read from disk, in turns with the same network in Python's torch. */
@Command(name = "training", description = "Times an epoch of each Wall network beside Python's torch.")
public final class TrainingBenchmark extends BenchmarkCommand {

    private static final int BATCH = 32;

    /** An epoch in Python. Its operations are those of training on one segment. */
    private record PeerEpoch(double seconds, int parameters, double operations) {}

    @Parameters(paramLabel = "ICBHI", description = "The dataset's folder.")
    Path icbhi;

    @Option(names = "--width", paramLabel = "FACTOR", description = "Default: 1, the paper's.")
    double width = 1;

    @Option(names = "--steps", paramLabel = "N", description = "Batches of 32 segments in an epoch. Default: 4.")
    int steps = 4;

    @Option(names = "--epochs", paramLabel = "N", description = "The fastest of so many counts. Default: 3.")
    int epochs = 3;

    @Option(names = "--peak", paramLabel = "GFLOPS", description = "One core's peak, to state the share of it.")
    @Nullable
    Double peak;

    @Option(names = "--python", paramLabel = "FILE", description = "Default: " + PythonProcess.DEBIAN + ".")
    String python = PythonProcess.DEBIAN;

    @Override
    protected void measure(Path scratch) throws IOException {
        requirePositive("--steps", steps);
        requirePositive("--epochs", epochs);
        Path file = new TrainingData(icbhi, width, steps * BATCH).trialSet(1, scratch);
        List<String> arguments = Stream.of(file, width, BATCH, steps * BATCH)
                .map(String::valueOf)
                .toList();
        try (var set = new TrialSet(file);
                var torch = new PythonProcess(python, "wall_torch.py", arguments)) {
            for (Network network : set.design().plan().members()) {
                compare(network.name(), set, torch);
            }
        }
    }

    private void compare(String network, TrialSet set, PythonProcess torch) throws IOException {
        Design design = set.design();
        var random = new SplittableRandom(1);
        try (var trainer = new NetworkTrainer(
                design.layers(network),
                design.frontEnd().blank(),
                Weights.NONE,
                Loss.ONE_CLASS,
                Schedule.adam(1e-3, BATCH, epochs),
                steps * BATCH)) {
            double ours = Double.POSITIVE_INFINITY;
            List<PeerEpoch> peerEpochs = new ArrayList<>();
            for (int epoch = 0; epoch < epochs; epoch++) {
                ours = Math.min(ours, CpuTimer.seconds(() -> {
                    for (int step = 0; step < steps; step++) {
                        trainer.train(set.draw(BATCH, random));
                    }
                }));
                peerEpochs.add(torch.ask(network, PeerEpoch.class));
            }
            report(
                    network,
                    trainer.weights().count(),
                    ours,
                    Collections.min(peerEpochs, Comparator.comparingDouble(PeerEpoch::seconds)));
        }
    }

    private void report(String network, int parameters, double seconds, PeerEpoch peer) {
        if (parameters != peer.parameters()) {
            throw new IllegalStateException(
                    network + " has " + parameters + " parameters, but " + peer.parameters() + " in Python");
        }
        double gigaflops = peer.operations() * steps * BATCH / seconds / 1e9;
        say(
                "%s, %d parameters: Auscult %.3f s, torch %.3f s; %.0f GFLOPS%s",
                network,
                parameters,
                seconds,
                peer.seconds(),
                gigaflops,
                peak == null ? "" : ", " + Math.round(100 * gigaflops / peak) + "% of the peak");
        say("  Times torch's speed: %.3f", peer.seconds() / seconds);
    }
}
