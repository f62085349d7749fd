package org.auscult.bench.local;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import picocli.CommandLine.Command;

/** Runs {@link Kernels} under JMH. */
@Command(name = "kernels", description = "Times resampling, the spectrogram and MFCC with JMH.")
public final class KernelsBenchmark extends BenchmarkCommand {

    @Override
    protected void measure(Path scratch) throws RunnerException {
        var options = new OptionsBuilder()
                .include(Kernels.class.getName())
                .mode(Mode.SampleTime)
                .timeUnit(TimeUnit.MILLISECONDS)
                .forks(1)
                .warmupIterations(4)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(4)
                .measurementTime(TimeValue.seconds(1))
                .shouldFailOnError(true)
                .output(scratch.resolve("jmh.log").toString())
                .build();
        for (RunResult run : new Runner(options).run()) {
            var times = run.getPrimaryResult().getStatistics();
            say(
                    "%s: %.2f ms (median; fastest %.2f ms)",
                    run.getPrimaryResult().getLabel(), times.getPercentile(50), times.getMin());
        }
    }
}
