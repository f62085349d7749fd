package org.auscult.bench.portal;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.math3.stat.StatUtils;
import org.auscult.bench.local.AnalysisBenchmark;
import org.auscult.bench.local.BenchmarkCommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The wait of a physician: the upload, the analysis, and the exam's page with its result. */
@Command(name = "result", description = "Times a lung recording from its upload to the page that shows its result.")
public final class ResultBenchmark extends BenchmarkCommand {

    private static final int WARM_UP = 60;
    private static final int TURNS = 40;
    private static final int MILLISECONDS_BETWEEN_LOOKS = 25;

    @Parameters(paramLabel = "FILE", description = "A lung recording.")
    Path file;

    @Override
    protected void measure(Path scratch) throws Exception {
        double analysis = AnalysisBenchmark.timeOf(file).median();
        byte[] sound = Files.readAllBytes(file);
        double[] waits = new double[WARM_UP + TURNS];
        double[] loads = new double[WARM_UP + TURNS];
        try (var portal = new ScratchPortal(scratch.resolve("data"))) {
            SimulatedUser clinician = portal.addClinicians(1).getFirst();
            for (int turn = 0; turn < waits.length; turn++) {
                String patient = clinician.addPatient();
                long start = System.nanoTime();
                String exam = examWithResult(clinician, clinician.upload(patient, sound));
                loads[turn] = WallTimer.seconds(() -> clinician.load("/physician/exam?id=" + exam));
                waits[turn] = (System.nanoTime() - start) / 1e9;
            }
        }
        double wait = StatUtils.percentile(waits, WARM_UP, TURNS, 50);
        double load = StatUtils.percentile(loads, WARM_UP, TURNS, 50);
        say(
                "Upload to result %.0f ms; the analysis alone %.0f ms; the page alone %.0f ms",
                1e3 * wait, 1e3 * analysis, 1e3 * load);
        atMost("Times the analysis, without the page", (wait - load) / analysis, 2.5);
    }

    private static String examWithResult(SimulatedUser clinician, String id) throws Exception {
        while (true) {
            JsonObject recording = clinician.recording(id);
            switch (recording.get("analysisState").getAsString()) {
                case "pending" -> Thread.sleep(MILLISECONDS_BETWEEN_LOOKS);
                case "done" -> {
                    return recording.get("examId").getAsString();
                }
                default -> throw new IllegalStateException("The analysis failed");
            }
        }
    }
}
