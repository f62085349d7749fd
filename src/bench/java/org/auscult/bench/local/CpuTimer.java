package org.auscult.bench.local;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;

/** Times work by the processor time of the calling thread, which other programs stretch far less than the clock's. */
final class CpuTimer {

    /** Work that may fail as its caller does. */
    interface Work<E extends Exception> {
        void run() throws E;
    }

    private CpuTimer() {}

    static <E extends Exception> double seconds(Work<E> work) throws E {
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        long start = clock.getCurrentThreadCpuTime();
        work.run();
        return (clock.getCurrentThreadCpuTime() - start) / 1e9;
    }

    /** The best of several runs, of which the first ones warm the compiler up. */
    static <E extends Exception> double fastest(int runs, Work<E> work) throws E {
        double fastest = Double.POSITIVE_INFINITY;
        for (int run = 0; run < runs; run++) {
            fastest = Math.min(fastest, seconds(work));
        }
        return fastest;
    }
}
