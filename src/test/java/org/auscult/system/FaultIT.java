package org.auscult.system;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One installation with the embedded database, and what can befall it. CrashIT kills the launcher during training. */
@Tag("slow")
class FaultIT {

    private static final String HALF_STORED = """
            select count(*) from recording r
            where bytes <> (select coalesce(sum(length(c.bytes)), 0) from audio_chunk c where c.sha256 = r.sha256)
               or not exists (select from recording_analysis where recording_id = r.id)""";

    private static Portal portal;
    private static Client api;

    @BeforeAll
    static void start() throws Exception {
        portal = Portal.serve(Map.of("AUSCULT_LOG_DETAILS", "false"), Portal.newFolder(), Portal.freePort());
        api = portal.addUser("tester", "physician,admin");
    }

    @AfterAll
    static void stop() {
        assertThat(portal.stop()).isZero();
    }

    @AfterEach
    void nothingIsHalfStored() throws Exception {
        assertThat(Rows.of(portal).number(HALF_STORED)).isZero();
    }

    @Test
    void aPortalKilledDuringUploadsAndAnAnalysisComesBackByItself() throws Exception {
        Rows rows = Rows.of(portal);
        try (var uploads = new Uploads(api)) {
            uploads.awaitMore(3);
            try (Connection held = rows.hold("lock table stored_model")) {
                rows.awaitWaiterFor("relation");
                uploads.awaitMore(1);
                portal.killPortal();
            }
            assertThat(rows.number("select count(*) from work_attempt")).isOne();
            uploads.awaitMore(5);
            uploads.allSurviveIn(api);
        }
        assertThat(portal.printed()).contains("The portal ended with status 137", "The portal is back");
        rows.awaitNumber("select count(*) from work_attempt", 0);
    }

    @Test
    void postgresKilledDuringUploadsAndAnalysesComesBackByItself() throws Exception {
        try (var uploads = new Uploads(api)) {
            for (int crash = 0; crash < 3; crash++) {
                uploads.awaitMore(4);
                portal.killPostgres();
            }
            uploads.awaitMore(4);
            uploads.allSurviveIn(api);
            assertThat(uploads.refusals()).containsOnlyKeys(503);
            uploads.refusals().get(503).isProblem(503, "database does not answer");
        }
    }

    @Test
    void anImportAndARetrainingOutlivePostgres() throws Exception {
        Rows rows = Rows.of(portal);
        var curator = new Curator(api);
        String imported = curator.preview(SyntheticDataset.files(100)).string("id");
        try (Connection held = rows.hold("lock table audio_chunk")) {
            api.post("imports/" + imported + "/start", Map.of());
            rows.awaitWaiterFor("relation");
            killPostgresAndWait();
        }
        assertThat(curator.awaitJob(imported).string("added")).isEqualTo("20");

        String version = curator.freeze(curator.dataset("lung-disease", Map.of("imports", List.of(imported))))
                .string("id");
        String run;
        List<JsonElement> trials;
        try (Connection held = rows.holdSearches()) {
            run = "retrainings/"
                    + api.post("retrainings", Map.of("datasetVersionId", version, "preset", "check"))
                            .string("id");
            rows.awaitWaiterFor("advisory");
            trials = RetrainingIT.finishedTrials(api, run);
            killPostgresAndWait();
        }
        await().atMost(Portal.PATIENCE).until(() -> api.get(run).string("stage").matches("done|failed"));
        assertThat(RetrainingIT.finishedTrials(api, run))
                .hasSizeGreaterThan(trials.size())
                .containsAll(trials);
    }

    @Test
    void afterEveryProcessIsKilledTheNextStartHasAllUploads() throws Exception {
        try (var uploads = new Uploads(api)) {
            uploads.awaitMore(5);
            portal.killLauncher();
            portal.killPostgres();
            portal.killPortal();
            portal = portal.serveAgain();
            uploads.awaitMore(2);
            uploads.allSurviveIn(api);
        }
    }

    @Test
    void whileAnOrphanedPortalIsReplacedEveryAnswerIsThePortalsOwn() throws Exception {
        portal.killLauncher();
        portal = portal.startAgain();
        Set<String> answers = new TreeSet<>();

        await().atMost(Portal.PATIENCE).pollInterval(Duration.ofMillis(20)).until(() -> {
            boolean ready = portal.printed().contains("is ready");
            try {
                answers.add(api.api
                        .send(api.api.request("patients"))
                        .headers()
                        .firstValue("Content-Type")
                        .orElse("none"));
            } catch (IOException noConnection) {
                return false;
            }
            return ready;
        });

        assertThat(answers).isNotEmpty().allMatch(type -> type.contains("json"));
    }

    @Test
    void anUploadWhoseCommitIsCutOffIsNotAcknowledged() throws Exception {
        Rows rows = Rows.of(portal);
        rows.execute("""
                create function die() returns trigger language plpgsql as
                    'begin perform pg_terminate_backend(pg_backend_pid()), pg_sleep(60); return null; end';
                create constraint trigger die after insert on recording deferrable initially deferred
                    for each row when (new.file_name = 'doomed.wav') execute function die()""");

        api.upload(api.addPatient("Commit"), "mitral", "doomed.wav", Uploads.newFile())
                .isProblem(503, "database");

        assertThat(rows.number("select count(*) from recording where file_name = 'doomed.wav'"))
                .isZero();
    }

    @Test
    void aRecordingThatEndedThreePortalsIsGivenUpUntilSomeoneAsksAgain() throws Exception {
        Rows rows = Rows.of(portal);
        rows.execute("""
                create function crashed() returns trigger language plpgsql as $$ begin
                    insert into work_attempt select new.id, gen_random_uuid() from generate_series(1, 3), recording r
                    where r.id = new.recording_id and r.file_name = 'fatal.wav';
                    return null;
                end $$;
                create trigger crashed after insert on recording_analysis for each row execute function crashed()""");
        String id = api.upload(api.addPatient("Fatal"), "mitral", "fatal.wav", Uploads.newFile())
                .string("id");
        rows.awaitAnalyses();
        assertThat(api.get("recordings/" + id).string("analysisState")).isEqualTo("failed");

        api.post("recordings/" + id + "/retry", Map.of());

        api.awaitAnalysis(id);
    }

    @Test
    void anErrorThatQuotesAPatientLeavesTheNameOutOfTheLogs() throws Exception {
        Rows.of(portal).execute("alter table patient add check (family_name <> 'Quotable' or family_name::int > 0)");

        api.post("patients", Map.of("mrn", "TEST-QUOTED", "familyName", "Quotable", "birthDate", "1960-03-04"))
                .isProblem(500, "log");

        assertThat(portal.data().resolve("logs/portal.log"))
                .content(ISO_8859_1)
                .contains(
                        "A request failed",
                        "PSQLException: SQL state 22P02",
                        "org.auscult.clinic.patient.PatientService")
                .doesNotContain("Quotable", "TEST-QUOTED");
        assertThat(portal.data().resolve("logs/postgres.log"))
                .content(ISO_8859_1)
                .doesNotContain("Quotable", "TEST-QUOTED");
    }

    @Test
    void aBackupDuringUploadsRestoresIntoANewFolderOnly(@TempDir Path folder) throws Exception {
        String backup;
        var earlier = new Uploads(api);
        earlier.awaitMore(3);
        earlier.close();
        try (var during = new Uploads(api)) {
            backup = portal.succeed("backup", folder.toString());
            during.allSurviveIn(api);
        }
        assertThat(Portal.run("restore", backup, "--data", portal.data().toString())
                        .err())
                .contains("is in use");
        Path data = Portal.newFolder();

        assertThat(Portal.run("restore", backup, "--data", data.toString()).status())
                .isZero();

        Portal.Outcome again = Portal.run("restore", backup, "--data", data.toString());
        assertThat(again.status()).isOne();
        assertThat(again.err()).contains("not empty");
        try (Portal restored = Portal.serve(data, Portal.freePort())) {
            earlier.allSurviveIn(restored.addUser("reader", "physician"));
            assertThat(Rows.of(restored).number(HALF_STORED)).isZero();
            assertThat(Rows.of(restored).digests().get("model_file"))
                    .isEqualTo(Rows.of(portal).digests().get("model_file"));
            assertThat(restored.succeed("audit", "verify")).contains("is whole");
        }
    }

    private static void killPostgresAndWait() throws IOException {
        portal.killPostgres();
        await().atMost(Portal.PATIENCE).until(() -> api.get("/health/ready").status() == 200);
    }
}
