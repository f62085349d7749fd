package org.auscult.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.auscult.clinic.Examples;
import org.auscult.learn.model.Task;
import org.auscult.sound.synthetic.Synthesizer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Two portals that start together on one new database, before its server is up. */
@Tag("slow")
class TwoNodesIT {

    private static OwnPostgres postgres;
    private static Rows rows;
    private static final List<Portal> NODES = new ArrayList<>();
    private static Client first;
    private static Client second;

    @BeforeAll
    static void start() throws Exception {
        postgres = new OwnPostgres();
        OwnPostgres.Owned database = postgres.newDatabase();
        rows = database.rows();
        postgres.stop();
        int port = Portal.freePort();
        for (String address : List.of("127.0.0.1", "127.0.0.2")) {
            Map<String, String> settings = new HashMap<>(database.settings());
            settings.put("AUSCULT_BIND", address);
            NODES.add(new Portal(List.of(), settings, Portal.newFolder(), port, "--demo"));
        }
        for (Portal node : NODES) {
            await().atMost(Portal.PATIENCE).until(() -> node.printed().contains("Waiting"));
        }
        postgres.start();
        for (Portal node : NODES) {
            node.awaitReady();
        }
        String token = NODES.getFirst().succeed("user", "add", "tester", "--role", "physician,admin", "--token");
        first = new Client(NODES.getFirst().address(), token);
        second = new Client(NODES.getLast().address(), token);
    }

    @AfterAll
    static void stop() throws IOException {
        NODES.forEach(Portal::close);
        postgres.close();
    }

    @Test
    void whatBothSetUpIsThereOnce() throws Exception {
        assertThat(rows.number("select count(*) from stored_model where starter"))
                .isEqualTo(Task.values().length);
        assertThat(rows.number("select count(*) from model_change where kind = 'INSTALLATION'"))
                .isEqualTo(Task.values().length);
        assertThat(rows.number("select count(*) from recording where file_name like 'synthetic-%'"))
                .isEqualTo(9);
        assertThat(rows.number("select count(*) from invitation where account_id is null"))
                .isOne();
    }

    @Test
    void bothAnalyseWhatOneReceivesAndNothingTwice() throws Exception {
        rows.awaitAnalyses();
        long byFirst = analysedBy(first);
        long bySecond = analysedBy(second);
        List<String> recordings = new ArrayList<>();
        String patient = first.addPatient("Shared");
        try (Connection held = rows.hold("lock table stored_model")) {
            for (int seed = 0; seed < 20; seed++) {
                recordings.add(first.upload(patient, "trachea", Synthesizer.breathing(5, seed))
                        .string("id"));
            }
            rows.awaitNumber("select count(distinct node) from work_attempt", 2);
            assertThat(rows.number("select count(distinct work_id) from work_attempt"))
                    .isEqualTo(2);
        }
        recordings.forEach(second::awaitAnalysis);

        List<Long> shares = List.of(analysedBy(first) - byFirst, analysedBy(second) - bySecond);
        assertThat(shares).allMatch(share -> share > 0);
        assertThat(shares.getFirst() + shares.getLast()).isEqualTo(20);
    }

    @Test
    void oneNodeImportsTheOtherTakesOverARetrainingAndBothUseItsModel() throws Exception {
        var curator = new Curator(first);
        String imported = curator.preview(SyntheticDataset.files(100)).string("id");
        try (Connection held = rows.hold("lock table audio_chunk")) {
            second.post("imports/" + imported + "/start", Map.of());
            rows.awaitWaiterFor("relation");
            // Two renewals of the lease span a sweep of the other node.
            for (int renewal = 0; renewal < 2; renewal++) {
                List<String> lease = rows.texts("select ends_at from work_lease");
                await().atMost(Portal.PATIENCE)
                        .until(() ->
                                !rows.texts("select ends_at from work_lease").equals(lease));
            }
            assertThat(rows.number("select count(*) from work_attempt where work_id = '" + imported + "'"))
                    .isOne();
        }
        assertThat(curator.awaitJob(imported).string("added")).isEqualTo("20");

        String version = curator.freeze(curator.dataset("lung-disease", Map.of("imports", List.of(imported))))
                .string("id");
        String run;
        Portal trainer;
        try (Connection held = rows.holdSearches()) {
            run = "retrainings/"
                    + first.post("retrainings", Map.of("datasetVersionId", version, "preset", "check"))
                            .string("id");
            rows.awaitWaiterFor("advisory");
            assertThat(NODES.getFirst().hasWorkers())
                    .isNotEqualTo(NODES.getLast().hasWorkers());
            trainer = NODES.getFirst().hasWorkers() ? NODES.getFirst() : NODES.getLast();
            trainer.killLauncher();
            trainer.killPortal();
        }
        Client survivor = trainer.equals(NODES.getFirst()) ? second : first;
        await().atMost(Portal.PATIENCE)
                .until(() -> survivor.get(run).string("stage").matches("done|failed"));
        assertThat(survivor.get(run + "/trials").string("total")).isEqualTo("16");
        String model = "models/" + survivor.get(run).string("modelId");

        NODES.set(NODES.indexOf(trainer), trainer.serveAgain());
        assertThat(modelsOfBoth()).singleElement().isNotEqualTo(first.get(model).string("name"));
        first.post(model + "/promotion", Map.of("reason", "Only a test"));
        assertThat(modelsOfBoth()).containsExactly(first.get(model).string("name"));
    }

    @Test
    void bothSayWhenTheDatabaseIsAwayAndGoOnWhenItIsBack() throws Exception {
        try (var uploads = new Uploads(first)) {
            uploads.awaitMore(3);
            postgres.stop();
            try {
                for (Client node : List.of(first, second)) {
                    node.get("patients").isProblem(503, "database does not answer");
                    assertThat(node.get("/health/ready").status()).isEqualTo(503);
                    assertThat(node.get("/health/ready").text()).contains("\"database\",\"status\":\"DOWN\"");
                    assertThat(node.get("/health/live").status()).isEqualTo(200);
                }
                await().atMost(Portal.PATIENCE).until(() -> !uploads.refusals().isEmpty());
            } finally {
                postgres.start();
            }
            uploads.awaitMore(3);
            uploads.allSurviveIn(second);
            assertThat(uploads.refusals()).containsOnlyKeys(503);
        }
        assertThat(second.get("/health/ready").status()).isEqualTo(200);
    }

    /** Holds the models back until each node has taken one of two recordings. */
    private static Set<String> modelsOfBoth() throws SQLException {
        rows.awaitAnalyses();
        List<String> recordings = new ArrayList<>();
        try (Connection held = rows.hold("lock table stored_model")) {
            for (Client node : List.of(first, second)) {
                recordings.add(node.upload(node.addPatient("Model"), "trachea", Synthesizer.wheezing(8, 1))
                        .string("id"));
            }
            rows.awaitNumber("select count(distinct node) from work_attempt", 2);
        }
        return recordings.stream()
                .map(id -> Examples.analysisIn(first.awaitAnalysis(id).toString())
                        .results()
                        .get("lung-disease")
                        .model())
                .collect(Collectors.toSet());
    }

    private static long analysedBy(Client node) {
        return Pattern.compile("auscult_analysis_duration_seconds_count\\S+ (\\d+)")
                .matcher(node.get("metrics").text())
                .results()
                .mapToLong(count -> Long.parseLong(count.group(1)))
                .sum();
    }
}
