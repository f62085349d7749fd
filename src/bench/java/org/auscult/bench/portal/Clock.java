package org.auscult.bench.portal;

/** Times work by the clock, as one who waits for it does. */
final class Clock {

    interface Work {
        void run() throws Exception;
    }

    private Clock() {}

    static double seconds(Work work) throws Exception {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }
}
