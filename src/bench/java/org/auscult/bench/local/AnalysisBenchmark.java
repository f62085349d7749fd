package org.auscult.bench.local;

import java.nio.file.Path;
import org.apache.commons.math3.stat.StatUtils;
import org.auscult.sound.SoundKind;
import org.auscult.sound.decode.UnreadableAudioException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** All that the portal computes for a lung recording: decoding, checks, both starter models and the result. */
@Command(name = "analysis", description = "Times the whole lung analysis of a recording, warm.")
public final class AnalysisBenchmark extends BenchmarkCommand {

    private static final int WARM_UP = 40;
    private static final int RUNS = 40;

    @Parameters(paramLabel = "FILE", description = "A lung recording.")
    Path file;

    /** In seconds. */
    public record Timing(double sound, double median, double fastest) {}

    @Override
    protected void measure(Path scratch) throws UnreadableAudioException {
        Timing time = timeOf(file);
        say(
                "%.1f s of sound in %.1f ms (median; fastest %.1f ms)",
                time.sound(), 1e3 * time.median(), 1e3 * time.fastest());
        atLeast("Times real time", time.sound() / time.median(), 100);
    }

    public static Timing timeOf(Path file) throws UnreadableAudioException {
        try (StarterEnsembles starters = StarterEnsembles.of(SoundKind.LUNG)) {
            double length = starters.analyze(file).seconds();
            double[] seconds = new double[WARM_UP + RUNS];
            for (int run = 0; run < seconds.length; run++) {
                seconds[run] = CpuTimer.seconds(() -> starters.analyze(file));
            }
            return new Timing(length, StatUtils.percentile(seconds, WARM_UP, RUNS, 50), StatUtils.min(seconds));
        }
    }
}
