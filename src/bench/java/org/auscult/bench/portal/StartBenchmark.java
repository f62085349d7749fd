package org.auscult.bench.portal;

import java.nio.file.Path;
import org.auscult.bench.local.BenchmarkCommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Cold processes, by the clock. */
@Command(name = "start", description = "Times `serve` until it is ready, and `analyze` of one file.")
public final class StartBenchmark extends BenchmarkCommand {

    private static final int TURNS = 3;

    @Parameters(paramLabel = "FILE", description = "A lung recording.")
    Path file;

    @Override
    protected void measure(Path scratch) throws Exception {
        for (int turn = 1; turn <= TURNS; turn++) {
            say(
                    "analyze, run %d: %.1f s",
                    turn, Clock.seconds(() -> Commands.outputOf(Commands.auscult("analyze", file))));
        }
        for (int turn = 1; turn <= TURNS; turn++) {
            long start = System.nanoTime();
            try (var portal = new TrialPortal(scratch.resolve("data"))) {
                say(
                        "serve, start %d: %.1f s, %.0f MB resident",
                        turn, (System.nanoTime() - start) / 1e9, portal.gauges().residentMegabytes());
            }
        }
    }
}
