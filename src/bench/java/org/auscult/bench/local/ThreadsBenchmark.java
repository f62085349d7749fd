package org.auscult.bench.local;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.auscult.learn.data.Dataset;
import org.auscult.learn.model.ModelBundle;
import org.auscult.learn.training.Options;
import org.auscult.learn.training.Training;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** A whole training of the Wall ensemble on one thread and on two. It measures wall time, so it needs idle cores. */
@Command(
        name = "threads",
        description = "Times the training of an ensemble on one thread and on two. Needs two idle cores.")
public final class ThreadsBenchmark extends BenchmarkCommand {

    private static final int SEGMENTS = 3072;

    @Parameters(paramLabel = "ICBHI", description = "The dataset's folder.")
    Path icbhi;

    private record Turn(double seconds, List<byte[]> weights) {}

    @Override
    protected void measure(Path scratch) {
        var trainingData = new TrainingData(icbhi, 0.25, SEGMENTS);
        try (Dataset dataset = trainingData.load()) {
            // A short training first, so that neither side pays for the JIT compiler.
            run(dataset, new TrainingData(icbhi, 0.25, 256).options(1), 2);
            Turn one = run(dataset, trainingData.options(1), 1);
            Turn two = run(dataset, trainingData.options(1), 2);
            if (!Arrays.deepEquals(one.weights().toArray(), two.weights().toArray())) {
                throw new IllegalStateException("Two threads gave other weights than one");
            }
            say("One thread %.1f s, two %.1f s, with the same weights", one.seconds(), two.seconds());
            atLeast("Times one thread's speed", one.seconds() / two.seconds(), 1.7);
        }
    }

    private static Turn run(Dataset dataset, Options options, int threads) {
        long start = System.nanoTime();
        ModelBundle bundle = Training.run(dataset, options, threads, line -> {});
        return new Turn(
                (System.nanoTime() - start) / 1e9,
                bundle.model().members().stream()
                        .map(member -> member.weights().toBytes())
                        .toList());
    }
}
