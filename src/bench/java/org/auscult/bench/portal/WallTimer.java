package org.auscult.bench.portal;

/** Measures elapsed wall time. */
final class WallTimer {

    interface Work {
        void run() throws Exception;
    }

    private WallTimer() {}

    static double seconds(Work work) throws Exception {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }
}
