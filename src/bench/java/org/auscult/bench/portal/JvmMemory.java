package org.auscult.bench.portal;

import java.io.IOException;
import java.util.regex.Pattern;

/** The memory of another JVM. */
record JvmMemory(long pid) {

    private static final Pattern TOTAL = Pattern.compile("Total +\\d+ +(\\d+)");

    /** All that the process holds in RAM, native libraries and their tensors included. */
    double residentMegabytes() throws IOException, InterruptedException {
        return Long.parseLong(Subprocesses.outputOf(Subprocesses.of("ps", "-o", "rss=", "-p", pid))) * 1024 / 1e6;
    }

    /** Runs a full collection, after which the process may also hold less. */
    double liveHeapMegabytes() throws IOException, InterruptedException {
        String histogram = Subprocesses.outputOf(Subprocesses.jdk("jcmd", pid, "GC.class_histogram"));
        return Long.parseLong(TOTAL.matcher(histogram)
                        .results()
                        .findFirst()
                        .orElseThrow()
                        .group(1))
                / 1e6;
    }
}
