package org.auscult.bench.portal;

import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import org.auscult.bench.local.BenchmarkCommand;
import org.auscult.bench.local.SyntheticFiles;
import picocli.CommandLine.Command;

/** Each import is timed until its last recording is analysed. The heap is sampled in imports of its own, as that is slow. */
@Command(name = "imports", description = "Imports some recordings and ten times as many, and compares time and heap.")
public final class ImportsBenchmark extends BenchmarkCommand {

    private static final int FEW = 100;
    private static final double RECORDING_SECONDS = 4;

    private int firstPatient = 100;

    @Override
    protected void measure(Path scratch) throws Exception {
        try (var portal = new ScratchPortal(scratch.resolve("data"))) {
            double smallHeap = mostHeap(portal, newFiles(scratch, FEW));
            double largeHeap = mostHeap(portal, newFiles(scratch, 10 * FEW));
            double small = seconds(portal, newFiles(scratch, FEW));
            double large = seconds(portal, newFiles(scratch, 10 * FEW));
            say("%d recordings: %.1f s, %.0f MB of heap", FEW, small, smallHeap);
            say("%d recordings: %.1f s, %.0f MB of heap", 10 * FEW, large, largeHeap);
            atMost("Times the time", large / small, 11);
            say("Times the heap: %.2f", largeHeap / smallHeap);
        }
    }

    private Path newFiles(Path scratch, int count) throws Exception {
        firstPatient += count;
        return SyntheticFiles.icbhi(
                scratch.resolve("from-" + firstPatient), firstPatient - count, count, RECORDING_SECONDS);
    }

    private static double seconds(ScratchPortal portal, Path files) throws Exception {
        return WallTimer.seconds(() -> {
            portal.importFolder(files);
            portal.awaitAnalyses();
        });
    }

    private static double mostHeap(ScratchPortal portal, Path files) throws Exception {
        var work = new FutureTask<>(() -> seconds(portal, files));
        Thread.startVirtualThread(work);
        double most = 0;
        while (!work.isDone()) {
            most = Math.max(most, portal.memory().liveHeapMegabytes());
            Thread.sleep(2000);
        }
        work.get();
        return most;
    }
}
