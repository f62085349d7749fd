package org.auscult.bench.portal;

import java.nio.file.Path;
import org.auscult.bench.local.BenchmarkCommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The wall time of starting {@code analyze} and {@code serve}. */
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
                    turn, WallTimer.seconds(() -> Subprocesses.outputOf(Subprocesses.auscult("analyze", file))));
        }
        for (int turn = 1; turn <= TURNS; turn++) {
            long start = System.nanoTime();
            try (var portal = new ScratchPortal(scratch.resolve("data"))) {
                say(
                        "serve, start %d: %.1f s, %.0f MB resident",
                        turn, (System.nanoTime() - start) / 1e9, portal.memory().residentMegabytes());
            }
        }
    }
}
