package org.auscult.bench.portal;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.auscult.base.RefusedException;
import org.auscult.bench.local.BenchmarkCommand;
import org.auscult.bench.local.SyntheticFiles;
import org.auscult.cli.server.RunningPortal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Response times under load, with and without a retraining. The run with it is first, so warm-up counts against it. */
@Command(name = "clinicians", description = "Times the requests of many clinicians, with a retraining and without.")
public final class CliniciansBenchmark extends BenchmarkCommand {

    @Option(names = "--clinicians", paramLabel = "N", description = "Default: 50.")
    int count = 50;

    @Option(names = "--seconds", paramLabel = "N", description = "Of the warm-up and of each shift. Default: 60.")
    int seconds = 60;

    @Override
    protected void measure(Path scratch) throws Exception {
        requirePositive("--clinicians", count);
        requirePositive("--seconds", seconds);
        Duration length = Duration.ofSeconds(seconds);
        try (var portal = new ScratchPortal(scratch.resolve("data"));
                RunningPortal admin = RunningPortal.of(portal.data())) {
            List<SimulatedUser> clinicians = portal.addClinicians(count);
            SeededRecords records = SeededRecords.addTo(portal, clinicians.getFirst(), 10_000);
            String version =
                    freeze(admin, portal.importFolder(SyntheticFiles.icbhi(scratch.resolve("icbhi"), 100, 60, 6)));
            portal.awaitAnalyses();
            LoadRun warmUp = LoadRun.of(clinicians, records, length);

            String run = "retrainings/"
                    + idOf(admin, "retrainings", Map.of("datasetVersionId", version, "preset", "thorough"));
            while (isAt(admin, run, "queued|features")) {
                Thread.sleep(500);
            }
            LoadRun with = LoadRun.of(clinicians, records, length);
            if (!isAt(admin, run, "search")) {
                throw RefusedException.invalid(
                        "The retraining did not last the shift: " + admin.get(run, JsonObject.class));
            }
            admin.post(run + "/cancel", Map.of(), JsonObject.class);
            while (portal.hasWorkers()) {
                Thread.sleep(500);
            }
            LoadRun without = LoadRun.of(clinicians, records, length);

            report("Warming up", warmUp);
            report("With a retraining", with);
            report("Without", without);
            atMost(
                    "Errors",
                    warmUp.errors().size()
                            + with.errors().size()
                            + without.errors().size(),
                    0);
            atMost("Times the 95th percentile", with.milliseconds(95) / without.milliseconds(95), 2);
            atMost("The portal's resident megabytes", portal.memory().residentMegabytes(), 1500);
        }
    }

    private static String freeze(RunningPortal admin, String imported) throws Exception {
        var dataset =
                Map.of("name", "Benchmark", "task", "lung-disease", "curation", Map.of("imports", List.of(imported)));
        return idOf(admin, "datasets/" + idOf(admin, "datasets", dataset) + "/versions", Map.of());
    }

    private static String idOf(RunningPortal admin, String path, Object json) throws Exception {
        return admin.post(path, json, JsonObject.class).get("id").getAsString();
    }

    private static boolean isAt(RunningPortal admin, String run, String stages) throws Exception {
        return admin.get(run, JsonObject.class).get("stage").getAsString().matches(stages);
    }

    private void report(String name, LoadRun shift) {
        say(
                "%s: %d requests, median %.0f ms, 95th percentile %.0f ms",
                name, shift.requests(), shift.milliseconds(50), shift.milliseconds(95));
        shift.errors().stream().map(String::valueOf).distinct().forEach(error -> say("  %s", error));
    }
}
