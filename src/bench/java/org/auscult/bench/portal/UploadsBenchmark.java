package org.auscult.bench.portal;

import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.math3.stat.StatUtils;
import org.auscult.bench.local.BenchmarkCommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The portal's memory over many uploads. As in production, no garbage collection is forced. */
@Command(name = "uploads", description = "Watches the portal's memory over thousands of uploads and analyses.")
public final class UploadsBenchmark extends BenchmarkCommand {

    private static final int PARTS = 5;
    private static final int BETWEEN_LOOKS = 25;

    @Parameters(paramLabel = "FILE", description = "A lung recording.")
    Path file;

    @Option(names = "--count", paramLabel = "N", description = "Default: 5000.")
    int count = 5000;

    @Override
    protected void measure(Path scratch) throws Exception {
        requirePositive("--count", count);
        byte[] sound = Files.readAllBytes(file);
        int each = Math.ceilDiv(count, PARTS);
        double[] peaks = new double[PARTS];
        try (var portal = new ScratchPortal(scratch.resolve("data"))) {
            SimulatedUser clinician = portal.addClinicians(1).getFirst();
            for (int part = 0; part < PARTS; part++) {
                long start = System.nanoTime();
                peaks[part] = peakOver(each, sound, clinician, portal);
                say(
                        "Up to %d analyses: at most %.0f MB resident, %.1f a second",
                        (part + 1) * each, peaks[part], each * 1e9 / (System.nanoTime() - start));
            }
        }
        atMost("Resident megabytes", StatUtils.max(peaks), 1500);
        atMost("The last fifth's peak over the second's", peaks[PARTS - 1] / peaks[1], 1.05);
    }

    private static double peakOver(int uploads, byte[] sound, SimulatedUser clinician, ScratchPortal portal)
            throws Exception {
        double peak = 0;
        for (int done = 1; done <= uploads; done++) {
            clinician.upload(clinician.addPatient(), sound);
            if (done % BETWEEN_LOOKS == 0 || done == uploads) {
                peak = Math.max(peak, portal.memory().residentMegabytes());
                portal.awaitAnalyses();
            }
        }
        return peak;
    }
}
