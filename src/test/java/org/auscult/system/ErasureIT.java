package org.auscult.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.auscult.annotation.Drawn;
import org.auscult.base.Sha256;
import org.auscult.corpus.Origins;
import org.auscult.corpus.Zips;
import org.auscult.sound.Synthesizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@OnSharedPortal
class ErasureIT {
    @RegisterExtension
    static final Chromium CHROMIUM = new Chromium();

    private final SharedPortal shared;
    private final Client physician;
    private final Client admin;

    ErasureIT(SharedPortal shared) {
        this.shared = shared;
        this.physician = shared.physician();
        this.admin = shared.admin();
    }

    @Test
    void leavesNoNameOrSoundAndListsTheModelsThatHeardThePatient() throws Exception {
        String patient = physician.addPatient("Forgotten");
        String mrn = physician.put("patients/" + patient + "/consent", Map.of()).string("mrn");
        byte[] own = Synthesizer.wheezing(6, 91).toWav();
        byte[] misfiled = Synthesizer.wheezing(6, 92).toWav();
        Client.Reply filed = physician.upload(patient, "trachea&device=Erasure", "Forgotten.wav", own);
        String recording = filed.string("id");
        String second = physician
                .upload(patient, "posterior-left&device=Erasure", "b.wav", misfiled)
                .string("id");
        String others = physician
                .upload(physician.addPatient("Other"), "trachea", "c.wav", misfiled)
                .string("id");
        annotateAndReport(filed.string("examId"), recording, second);
        Client.Reply version = freezeWithTheReview();
        String model = retrainWhileErasureIsRefused(version, mrn);
        List<String> traces =
                List.of("Forgotten", mrn, Sha256.of(own), Origins.opaqueId(Origins.CLINIC, UUID.fromString(patient)));
        traces.forEach(trace -> assertThat(tablesWith(trace)).as(trace).isNotEmpty());
        Path features = shared.portal().data().resolve("cache/features");
        Files.writeString(Files.createDirectories(features).resolve("of-an-earlier-search"), "");

        eraseOnThePage(mrn, model);

        traces.forEach(trace -> assertThat(tablesWith(trace)).as(trace).isEmpty());
        assertThat(tablesWith(recording)).containsExactly("audit_event");
        physician.get("sounds/" + recording + "/audio").isProblem(404, "recording");
        assertThat(physician
                        .get("recordings/" + others + "/original")
                        .response()
                        .body())
                .isEqualTo(misfiled);
        assertThat(new String(Zips.read(new Curator(admin).export(version)).get("README.txt"), UTF_8))
                .contains("2 more withheld");
        assertThat(admin.get("audit-events?topic=privacy&about=" + patient).text())
                .contains("erased-patient");
        await().atMost(Portal.PATIENCE).untilAsserted(() -> assertThat(features).isEmptyDirectory());
    }

    @Test
    void reachesWaitingFinishedAndLaterImportsOfAnExport() throws Exception {
        var curator = new Curator(admin);
        Rows rows = Rows.of(shared.portal());
        String patient = physician.addPatient("Exported");
        String mrn = physician.get("patients/" + patient).string("mrn");
        String subject = Origins.opaqueId(Origins.CLINIC, UUID.fromString(patient));
        byte[] sound = Synthesizer.wheezing(4, 93).toWav();
        physician.upload(patient, "trachea", "a.wav", sound);
        curator.importAll(export(subject, sound, 1));
        curator.importAll(export("renamed", sound, 2));
        String previewed =
                "imports/" + curator.preview(export(subject, sound, 3)).string("id");
        String received = "imports/"
                + admin.post("imports", Map.of("name", "Test erasure")).string("id");
        curator.send(received, "export.zip", export("renamed", sound, 4).get("export.zip"));

        admin.post("erasures", Map.of("mrn", mrn, "birthDate", "1960-03-04"));

        assertThat(tablesWith(subject)).isEmpty();
        assertThat(tablesWith("table/renamed")).doesNotContain("recording", "import_item", "subject_alias");
        await().atMost(Portal.PATIENCE)
                .until(() -> Stream.of(previewed, received)
                        .allMatch(path -> admin.get(path).string("leftOut").equals("1")));
        for (String path : List.of(previewed, received)) {
            String hex = rows.texts(
                            "select encode(bytes, 'hex') from import_piece where import_id = ?::uuid",
                            path.substring("imports/".length()))
                    .getFirst();
            Map<String, byte[]> left = Zips.read(HexFormat.of().parseHex(hex));
            assertThat(left).containsOnlyKeys("2.wav", "labels.csv");
            assertThat(new String(left.get("labels.csv"), UTF_8)).doesNotContain("copd");
        }
        Client.Reply started =
                curator.awaitJob(admin.post(previewed + "/start", Map.of()).string("id"));
        for (Client.Reply done : List.of(
                started,
                curator.importAll(export(subject, sound, 5)),
                curator.importAll(export("renamed", sound, 6)))) {
            assertThat(Stream.of("state", "added", "leftOut").map(done::string)).containsExactly("done", "1", "1");
        }
        assertThat(rows.texts("select subject_code from recording where subject_code like 'table/%kept-3'"))
                .containsExactly("table/kept-3");
        assertThat(tablesWith(subject)).isEmpty();
        assertThat(tablesWith(Sha256.of(sound))).isEmpty();

        // As release 0.1.0 left a patient whom an import had brought back.
        rows.execute("update recording set subject_code = '" + subject + "' where subject_code = 'table/kept-5'");
        rows.awaitNumber("select count(*) from recording where subject_code = '" + subject + "'", 0);
    }

    /** The patient and one other subject, laid out as release 0.1.0 exported them. */
    private static Map<String, byte[]> export(String subject, byte[] sound, int number) throws IOException {
        String table = """
                \uFEFFfile,patient,label,site,device,age,sex,split,findings,timed_findings,poor_quality
                lung/r000001.wav,%s,copd,trachea,unknown,66,,train,wheeze,,
                2.wav,kept-%d,healthy,trachea,unknown,40,,train,,,
                """.formatted(subject, number);
        return Map.of(
                "export.zip",
                Zips.of(Map.of(
                        "lung/r000001.wav",
                        sound,
                        "2.wav",
                        Synthesizer.breathing(3, 9300 + number).toWav(),
                        "labels.csv",
                        table.getBytes(UTF_8))));
    }

    private void annotateAndReport(String exam, String recording, String second) throws Exception {
        physician.post("recordings/" + recording + "/questions", Map.of("text", "Does Forgotten wheeze?"));
        admin.post("campaigns", Map.of("name", "Test erasure", "opinions", 1, "recordings", List.of(recording)));
        Specialist.join(shared, "eraser").submit(recording, Drawn.region("wheeze", 1, 2));
        String report = physician
                .post(
                        "exams/" + exam + "/reports",
                        Map.of(
                                "revision",
                                0,
                                "diagnoses",
                                List.of("copd"),
                                "findings",
                                Map.of(recording, List.of("wheeze"), second, List.of("wheeze"))))
                .string("id");
        physician.put("reports/" + report + "/release", Map.of());
    }

    /** Returns the name of the model. */
    private String retrainWhileErasureIsRefused(Client.Reply version, String mrn) {
        String run = "retrainings/"
                + admin.post(
                                "retrainings",
                                Map.of(
                                        "datasetVersionId",
                                        version.string("id"),
                                        "preset",
                                        "check",
                                        "recipe",
                                        "linear",
                                        "search",
                                        "none"))
                        .string("id");
        admin.post("erasures", Map.of("mrn", mrn, "birthDate", "1960-03-04")).isProblem(409, "A retraining is using");
        await().atMost(Portal.PATIENCE)
                .until(() -> admin.get(run).string("stage").matches("done|failed"));
        return admin.get("models/" + admin.get(run).string("modelId")).string("name");
    }

    private void eraseOnThePage(String mrn, String model) throws IOException {
        Tab tab = shared.tabOf(CHROMIUM, "admin");
        tab.follow("Audit");
        tab.follow("Erase a patient");
        tab.fill("Record number", mrn);
        tab.fill("Birth date", "1960-03-05");
        tab.press("Look up");
        tab.sees("must both match");
        tab.fill("Birth date", "1960-03-04");
        tab.press("Look up");
        tab.sees("1 exam, 2 recordings, 1 report");
        tab.sees("The sound of 1 recording is also filed");
        tab.expect(".facts a").hasText(new String[] {model});
        tab.isAccessible();
        tab.press("Erase " + mrn + " for good");
        tab.sees("The patient is erased.");
        tab.expect("#past").containsText(model);
    }

    /** The filter keeps other tests' reviews out, and a source's only patient is trained on. */
    private Client.Reply freezeWithTheReview() throws IOException {
        var curator = new Curator(admin);
        String imported = curator.importAll(SyntheticDataset.files(900)).string("id");
        String dataset = curator.dataset(
                "lung-disease",
                Map.of(
                        "imports",
                        List.of(imported),
                        "reviews",
                        true,
                        "filter",
                        Map.of("withoutDevices", List.of("unknown", "own-scope"))));
        return curator.freeze(dataset);
    }

    private List<String> tablesWith(String text) {
        try (Connection connection = DriverManager.getConnection(shared.portal().databaseUrl());
                Statement sql = connection.createStatement()) {
            List<String> tables = new ArrayList<>();
            for (ResultSet rows = sql.executeQuery("""
                    with texts as materialized (
                        select * from information_schema.columns where table_schema = 'public' and data_type <> 'bytea')
                    select table_name from texts where query_to_xml(
                        format('select from %%I where strpos(%%I::text, %%L) > 0 limit 1', table_name, column_name, %s), false, true, '')::text <> ''
                    """.formatted(sql.enquoteLiteral(text))); rows.next(); ) {
                tables.add(rows.getString(1));
            }
            return tables;
        } catch (IOException | SQLException e) {
            throw new IllegalStateException(e);
        }
    }
}
