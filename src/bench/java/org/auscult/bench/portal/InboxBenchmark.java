package org.auscult.bench.portal;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.auscult.bench.local.BenchmarkCommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** A morning's recordings: ten patients with four positions each. */
@Command(name = "inbox", description = "Times adding 40 files to the inbox, and filing them.")
public final class InboxBenchmark extends BenchmarkCommand {

    private static final int TURNS = 3;
    private static final int PATIENTS = 10;
    private static final List<String> SITES =
            List.of("anterior-left", "anterior-right", "posterior-left", "posterior-right");

    @Parameters(paramLabel = "FILE", description = "A lung recording.")
    Path file;

    @Override
    protected void measure(Path scratch) throws Exception {
        byte[] sound = Files.readAllBytes(file);
        try (var portal = new ScratchPortal(scratch.resolve("data"))) {
            SimulatedUser clinician = portal.addClinicians(1).getFirst();
            for (int turn = 1; turn <= TURNS; turn++) {
                List<String> paths = new ArrayList<>();
                for (int patient = 0; patient < PATIENTS; patient++) {
                    String mrn = "BENCH-" + turn + "0" + patient;
                    clinician.addPatient(mrn);
                    SITES.forEach(site -> paths.add(mrn + "/" + site + ".wav"));
                }
                List<JsonObject> waiting = new ArrayList<>();
                double adding = WallTimer.seconds(() -> {
                    for (String path : paths) {
                        waiting.add(clinician.addToInbox(path, sound));
                    }
                });
                double filing = WallTimer.seconds(() -> {
                    for (JsonObject each : waiting) {
                        clinician.file(each);
                    }
                });
                say("Turn %d: adding %.1f s, filing %.1f s", turn, adding, filing);
                portal.awaitAnalyses();
            }
        }
    }
}
