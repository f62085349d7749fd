package org.auscult.bench.local;

import java.io.IOException;
import java.nio.file.Path;
import org.auscult.learn.data.Dataset;
import org.auscult.learn.training.Training;
import org.auscult.sound.SoundKind;
import org.auscult.sound.decode.Decoder;
import org.auscult.sound.decode.UnreadableAudioException;
import picocli.CommandLine.Command;

/** How time and heap grow with the data. Only the amount of sound matters here, so it is synthetic. */
@Command(name = "memory", description = "Trains on some data and on ten times as much, and analyses a 30-minute file.")
public final class MemoryBenchmark extends BenchmarkCommand {

    private static final int FEW = 150;
    private static final double RECORDING_SECONDS = 6;

    /** At 16 bits, 30 minutes of this are close to the largest file that is accepted. */
    private static final int LONG_FILE_RATE = 48_000;

    private record Cost(double seconds, double megabytes) {}

    @Override
    protected void measure(Path scratch) throws IOException, UnreadableAudioException {
        say("The heap's limit is %d MB", Runtime.getRuntime().maxMemory() >> 20);
        Path few = SyntheticFiles.icbhi(scratch.resolve("few"), 100, FEW, RECORDING_SECONDS);
        Path many = SyntheticFiles.icbhi(scratch.resolve("many"), 100, 10 * FEW, RECORDING_SECONDS);
        // Twice, since a cold first run would make the ratio look better.
        train(few);
        train(few);
        Cost small = train(few);
        Cost large = train(many);
        say("%d recordings: %.1f s, %.0f MB of heap", FEW, small.seconds(), small.megabytes());
        say("%d recordings: %.1f s, %.0f MB of heap", 10 * FEW, large.seconds(), large.megabytes());
        atMost("Times the time", large.seconds() / small.seconds(), 11);
        say("Times the heap: %.2f", large.megabytes() / small.megabytes());

        Path file = SyntheticFiles.wav(scratch.resolve("long.wav"), Decoder.MAX_SECONDS, LONG_FILE_RATE);
        for (SoundKind kind : SoundKind.values()) {
            try (StarterEnsembles starters = StarterEnsembles.of(kind);
                    var heap = new HeapSampler()) {
                double seconds = CpuTimer.seconds(() -> starters.analyze(file));
                say("30 minutes as %s sound: %.1f s, %.0f MB of heap", kind.slug(), seconds, heap.megabytes());
            }
        }
    }

    /** From the files to the bundle, with one epoch, whose size follows the data's. */
    private static Cost train(Path folder) {
        var trainingData = new TrainingData(folder, 0.125, null);
        try (var heap = new HeapSampler()) {
            // By the clock, since the work is not on this thread.
            long start = System.nanoTime();
            try (Dataset dataset = trainingData.load()) {
                Training.run(dataset, trainingData.options(1), line -> {});
            }
            return new Cost((System.nanoTime() - start) / 1e9, heap.megabytes());
        }
    }
}
