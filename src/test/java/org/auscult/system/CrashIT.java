package org.auscult.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.gson.JsonElement;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.auscult.exchange.fhir.HospitalServer;
import org.auscult.sound.synthetic.Synthesizer;
import org.hl7.fhir.r4.model.DiagnosticReport;
import org.hl7.fhir.r4.model.Patient;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class CrashIT {

    @AutoClose
    private final HospitalServer hospital = new HospitalServer();

    @Test
    void anAnalysisARetrainingAndADeliveryCutOffByACrashGoOnByThemselves() throws Exception {
        Path data = Portal.newFolder();
        int port = Portal.freePort();
        Client physician;
        Client admin;
        String recording;
        String run;
        List<JsonElement> trials;
        Map<String, String> settings = Map.of("AUSCULT_FHIR_URL", hospital.address());
        Patient patient = hospital.add("CR-1", "Signed", "1960-03-04");
        try (Portal portal = Portal.serve(settings, data, port);
                Connection connection = DriverManager.getConnection(portal.databaseUrl());
                Statement sql = connection.createStatement()) {
            physician = portal.addUser("tester", "physician");
            admin = portal.addUser("test-admin", "admin");
            String version = SyntheticDataset.frozenBy(admin, 100);
            await().atMost(Portal.PATIENCE)
                    .until(() -> !sql.executeQuery("select from recording_analysis where state = 'PENDING'")
                            .next());
            // Holds the search after its first iteration.
            sql.execute("""
        create function hold() returns trigger language plpgsql as
            'begin perform pg_advisory_xact_lock(1); return new; end';
        create trigger hold before insert on stored_trial for each row when (new.iteration = 2)
            execute function hold();
        select pg_advisory_lock(1)""");
            run = "retrainings/"
                    + admin.post(
                                    "retrainings",
                                    Map.of("datasetVersionId", version, "preset", "check", "search", "plain"))
                            .string("id");
            await().atMost(Portal.PATIENCE)
                    .until(() -> RetrainingIT.finishedTrials(admin, run).size() == 8);
            trials = RetrainingIT.finishedTrials(admin, run);

            // Holds the delivery after the signature. Each attempt is held, however long the rest takes.
            hospital.transactionFaults.addAll(Collections.nCopies(10, hospital.hang()));
            Client.Reply filed = physician.upload(
                    physician.post("patients/fetch", Map.of("mrn", "CR-1")).string("id"),
                    "trachea",
                    Synthesizer.breathing(3, 2));
            physician.awaitAnalysis(filed.string("id"));
            physician.post(
                    "exams/" + filed.string("examId") + "/reports",
                    Map.of("findings", Map.of(filed.string("id"), List.of("normal"))));
            await().atMost(Portal.PATIENCE).until(() -> hospital.transactionFaults.size() < 10);

            // Holds the analysis half way, where it loads its models.
            connection.setAutoCommit(false);
            sql.execute("lock table model_file");
            recording = physician
                    .upload(physician.addPatient("Crash"), "cough", Synthesizer.breathing(5, 1))
                    .string("id");
            await().atMost(Portal.PATIENCE)
                    .until(() -> sql.executeQuery("select from pg_locks where not granted and locktype = 'relation'")
                            .next());
            assertThat(physician
                            .get("recordings/" + recording)
                            .json()
                            .get("analysis")
                            .isJsonNull())
                    .isTrue();

            portal.killLauncher();
            ProcessHandle server = ProcessHandle.of(Long.parseLong(Files.readString(data.resolve("run/portal.pid"))))
                    .orElseThrow();
            server.destroyForcibly();
            await().atMost(Portal.PATIENCE).until(() -> server.info().command().isEmpty());
        }
        assertThat(hospital.statuses).isEmpty();
        hospital.transactionFaults.clear();
        try (Portal portal = Portal.serve(settings, data, port)) {
            await().atMost(Portal.PATIENCE).until(() -> !hospital.statuses.isEmpty());
            assertThat(hospital.heldFor(patient, DiagnosticReport.class)).hasSize(1);
            assertThat(physician.awaitAnalysis(recording).get("seconds").getAsDouble())
                    .isEqualTo(5);
            await().atMost(Portal.PATIENCE)
                    .until(() -> !admin.get(run).json().get("modelId").isJsonNull());
            assertThat(RetrainingIT.finishedTrials(admin, run)).containsAll(trials);
            assertThat(admin.get(run + "/trials").string("total")).isEqualTo("16");
            assertThat(portal.stop()).isZero();
        }
    }
}
