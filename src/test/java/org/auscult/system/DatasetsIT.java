package org.auscult.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.sql.Connection;
import java.sql.DriverManager;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.auscult.annotation.Drawn;
import org.auscult.corpus.Zips;
import org.auscult.sound.Sound;
import org.auscult.sound.synthetic.Synthesizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@OnSharedPortal
class DatasetsIT {

    @RegisterExtension
    static final Chromium CHROMIUM = new Chromium();

    private final SharedPortal shared;
    private final Client physician;
    private final Curator curator;

    DatasetsIT(SharedPortal shared) {
        this.shared = shared;
        this.physician = shared.physician();
        this.curator = new Curator(shared.admin());
    }

    @Test
    void columnsAreNamedInThePreviewWithoutSendingTheFilesAgain() throws Exception {
        Map<String, byte[]> files = Curator.study("named");
        files.put("labels.csv", "Take;Study ID;Dx\nnamed-0;S1;COPD\nnamed-1;S1;COPD".getBytes(UTF_8));
        String id = curator.preview(files).string("id");
        Tab tab = shared.tabOf(CHROMIUM, "admin");
        tab.page.navigate("/admin/import?id=" + id);
        tab.sees("say which column is which");
        tab.isAccessible();
        tab.field("Dx").selectOption("Label");
        tab.press("Read again");
        tab.sees("The patients are unknown");
        tab.fitsAPhone();

        shared.admin().post("imports/" + id + "/preview?column=label=Dx&column=patient=Study+ID", Map.of());
        assertThat(curator.awaitJob(id).text()).contains("\"patients\":1").doesNotContain("patients are unknown");
        tab.press("Start import");
        tab.sees("the choice of columns");
        shared.admin().post("imports/" + id + "/start", Map.of());
        assertThat(curator.awaitJob(id).text()).contains("\"added\":2", "\"headers\":[]");
    }

    @Test
    void anAdministratorImportsCuratesAndFreezes() throws Exception {
        Tab tab = shared.tabOf(CHROMIUM, "admin");
        tab.follow("Imports");
        tab.page.waitForURL("**/admin/imports");
        tab.field("Files")
                .setInputFiles(new FilePayload("Browsed.zip", "application/zip", Zips.of(Curator.study("browsed"))));
        tab.isAccessible();
        tab.fitsAPhone();
        tab.press("Upload and preview");
        tab.sees("too few patients");
        tab.isAccessible();
        tab.fitsAPhone();
        tab.press("Start import");
        tab.follow("Build a dataset");
        tab.sees("New dataset");
        tab.fill("Name", "Browsed lungs");
        tab.isAccessible();
        tab.fitsAPhone();
        tab.press("Create dataset");

        tab.page.getByLabel("Browsed 6").check();
        tab.field("Agreed annotations").uncheck();
        tab.field("Released reviews").uncheck();
        tab.press("Apply");
        tab.sees("6 recordings of 6 patients");
        tab.fill("New name of asthma", "Wheezy");
        tab.fill("Lowest age", "40,75");
        tab.press("Apply");
        tab.sees("Filtered by age");
        tab.press("Exclude browsed-2.wav");
        tab.field("Reason").press("Escape");
        tab.expect(".ui-dialog").isHidden();
        tab.press("Exclude browsed-2.wav");
        tab.press("Exclude");
        tab.sees("The reason is missing");
        tab.fill("Reason", "Talking");
        tab.press("Exclude");
        tab.sees("4 recordings of 4 patients");
        tab.isAccessible();
        tab.fitsAPhone();
        tab.press("Freeze version");

        tab.sees("Browsed lungs v1");
        tab.expect("main").containsText("asthma as wheezy");
        tab.expect("main").containsText("Excluded: Talking");
        tab.expect("figure").hasCount(4);
        tab.isAccessible();
        tab.fitsAPhone();

        String version = tab.page.url().replaceFirst(".*id=", "");
        curator.freeze(curator.dataset(
                "lung-disease",
                Map.of(
                        "imports",
                        List.of(curator.importAll(Curator.study("newer")).string("id")))));
        tab.page.locator("main").getByText("Improve the model").click();
        tab.expect("[id='start:version']").hasValue(version);
    }

    @Test
    void aDatasetWhoseImportHasWarningsDoesNotSayThatThereAreNone() throws Exception {
        Map<String, byte[]> files = SyntheticDataset.files(1200);
        files.put("1200_1b2_Al_sc_Meditron.wav", new byte[0]);
        List<String> imports = List.of(curator.importAll(files).string("id"));
        String dataset = curator.dataset("lung-disease", Map.of("imports", imports));
        Tab tab = shared.tabOf(CHROMIUM, "admin");

        tab.page.navigate("/admin/dataset?id=" + dataset.replace("datasets/", ""));

        tab.sees("about the files of");
        tab.expect("main .card > .notice.warn").hasCount(0);
        tab.expect("main").not().containsText("No warnings");
    }

    @Test
    void aVersionOfOneClassIsRefusedBeforeAnyTraining() {
        List<String> imports = List.of(curator.importAll(Curator.study("alike")).string("id"));
        String version = curator.freeze(
                        curator.dataset("lung-disease", Map.of("imports", imports, "classes", Map.of("asthma", ""))))
                .string("id");

        shared.admin()
                .post("retrainings", Map.of("datasetVersionId", version))
                .isProblem(422, "only the class healthy");
    }

    @Test
    void aStaleTabNeitherAppliesNorFreezes() throws Exception {
        String dataset = curator.dataset("lung-disease", Map.of("reviews", true));
        Tab tab = shared.tabOf(CHROMIUM, "admin");
        tab.page.navigate("/admin/dataset?id=" + dataset.replace("datasets/", ""));
        shared.admin().put(dataset + "/curation", Map.of("reviews", false, "revision", 0));

        for (String button : List.of("Apply", "Freeze version")) {
            tab.page.waitForResponse("**/admin/dataset*", () -> tab.press(button));
            tab.sees("changed in another tab");
        }

        assertThat(shared.admin().get(dataset).text()).contains("\"reviews\":false");
        shared.admin().post(dataset + "/versions?revision=0", Map.of()).isProblem(409, "another tab");
    }

    @Test
    void importsAndDatasetsAreRenamedAndRemovedWhileNothingFrozenNeedsThem() throws Exception {
        Client admin = shared.admin();
        Map<String, byte[]> files = Curator.study("removed");
        String first = curator.importAll(files).string("id");
        files.put("labels.csv", "file,patient,label\nremoved-0.wav,removed-0,copd".getBytes(UTF_8));
        String second = curator.importAll(files).string("id");
        String dataset = curator.dataset("lung-disease", Map.of("imports", List.of(first, second)));
        Rows rows = Rows.of(shared.portal());
        String recordings = "select count(*) from recording where file_name like 'removed-%'";

        assertThat(admin.put("imports/" + first + "/name", Map.of("name", "Unwanted"))
                        .string("name"))
                .isEqualTo("Unwanted");
        admin.put("imports/" + second + "/name", Map.of("name", "Unwanted")).isProblem(409, "already");
        admin.delete("imports/" + first).isProblem(409, "has filed recordings");
        assertThat(admin.delete("imports/" + first + "?recordings=true").status())
                .isEqualTo(204);
        assertThat(rows.number(recordings))
                .as("the one that the second import holds")
                .isOne();
        assertThat(admin.get(dataset).text()).contains(second).doesNotContain(first);

        admin.put(dataset + "/name", Map.of("name", " ")).isProblem(422, "name is missing");
        assertThat(admin.put(dataset + "/name", Map.of("name", "Unwanted")).string("name"))
                .isEqualTo("Unwanted");
        assertThat(admin.delete(dataset).status()).isEqualTo(204);
        admin.get(dataset).isProblem(404, "dataset");

        String needed = curator.importAll(Curator.study("needed")).string("id");
        String frozen = curator.dataset("lung-disease", Map.of("imports", List.of(needed)));
        String title = curator.freeze(frozen).string("title");
        admin.delete("imports/" + needed + "?recordings=true").isProblem(409, "the frozen version " + title);
        admin.delete(frozen).isProblem(409, "frozen version");
        assertThat(admin.get(frozen).text()).contains(needed);
    }

    @Test
    void aVersionNeverChangesAndItsExportImportsAgainWhole() throws Exception {
        Map<String, Object> sources = Map.of(
                "imports", List.of(curator.importAll(Curator.study("mrn4711")).string("id")));
        String dataset = curator.dataset("lung-disease", sources);
        Client.Reply first = curator.freeze(dataset);
        byte[] export = curator.export(first);

        assertThat(curator.freeze(dataset).string("id")).isEqualTo(first.string("id"));
        shared.admin()
                .post(
                        dataset + "/exclusions",
                        Map.of("recordingId", curator.rows(dataset).getFirst().id(), "reason", "Test"));
        assertThat(curator.freeze(dataset).string("title")).endsWith(" v2");
        assertThat(curator.export(first)).isEqualTo(export);
        try (Connection connection = DriverManager.getConnection(shared.portal().databaseUrl());
                var sql = connection.createStatement()) {
            assertThatThrownBy(() -> sql.execute("update version_member set side = 'TEST'"))
                    .hasMessageContaining("never changes");
        }

        assertThat(textOf(export)).contains("wheeze 0.5 2", ",test,").doesNotContain("mrn4711");
        Client.Reply again = curator.importAll(Map.of("export.zip", export));
        assertThat(again.string("added")).isEqualTo("0");
        String copy =
                curator.dataset("lung-disease", Map.of("imports", List.of(again.string("id")), "testPercent", 50));
        assertThat(curator.freeze(copy).string("hash")).isEqualTo(first.string("hash"));
    }

    @Test
    void theClinicsLabelsCountOnlyWithConsentAndLeaveWithoutItsNames() throws Exception {
        String patient = physician.addPatient("Lovelace");
        Client.Reply reviewed = physician.upload(
                patient, "trachea&device=Own+scope", "Lovelace.wav", tagged(Synthesizer.wheezing(3, 4711)));
        String annotated = physician
                .upload(physician.addPatient("Unasked"), "trachea", Synthesizer.wheezing(3, 4712))
                .string("id");
        String imported = curator.importAll(Curator.study("beside")).string("id");
        String dataset = curator.dataset(
                "lung-findings", Map.of("imports", List.of(imported), "reviews", true, "annotations", true));
        String corrected = curator.rows(dataset).stream()
                .filter(row -> row.recording().file().equals("beside-0.wav"))
                .findFirst()
                .orElseThrow()
                .id()
                .toString();
        agreeOnCrackles(annotated, corrected);
        physician.put("patients/" + patient + "/consent", Map.of());
        String report = physician
                .post(
                        "exams/" + reviewed.string("examId") + "/reports",
                        Map.of("revision", 0, "findings", Map.of(reviewed.string("id"), List.of("crackle"))))
                .string("id");

        assertThat(findingsIn(dataset))
                .containsEntry(corrected, Set.of("crackle"))
                .doesNotContainKeys(reviewed.string("id"), annotated);
        physician.put("reports/" + report + "/release", Map.of());
        assertThat(findingsIn(dataset)).containsEntry(reviewed.string("id"), Set.of("crackle"));

        Client.Reply version = curator.freeze(dataset);
        byte[] export = curator.export(version);
        assertThat(textOf(export))
                .contains("own-scope", "breath 0.5 2.75")
                .doesNotContain("Lovelace", "TEST-", patient, "1960-03");
        assertThat(shared.admin().get(dataset + "/recordings?limit=200").text()).doesNotContain("Lovelace", patient);
        Client.Reply again = curator.importAll(Map.of("export.zip", export));
        assertThat(again.string("added")).isEqualTo("0");

        physician.delete("patients/" + patient + "/consent");
        assertThat(findingsIn(dataset)).doesNotContainKey(reviewed.string("id"));
        assertThat(textOf(curator.export(version))).contains("1 more withheld").doesNotContain("own-scope");

        physician.put("patients/" + patient + "/consent", Map.of());
        assertThat(textOf(curator.export(version))).contains("own-scope");
        physician.post("exams/" + reviewed.string("examId") + "/amend", Map.of("reason", "Test"));
        assertThat(findingsIn(dataset)).doesNotContainKey(reviewed.string("id"));
        assertThat(textOf(curator.export(version))).doesNotContain("own-scope");
        physician.post("reports/" + report + "/retract", Map.of("reason", "Test"));
        assertThat(findingsIn(dataset)).doesNotContainKey(reviewed.string("id"));
        assertThat(textOf(curator.export(version))).doesNotContain("own-scope");

        String signedAgain = physician
                .post(
                        "exams/" + reviewed.string("examId") + "/reports",
                        Map.of("revision", 1, "findings", Map.of(reviewed.string("id"), List.of("wheeze"))))
                .string("id");
        physician.put("reports/" + signedAgain + "/release", Map.of());
        Client.Reply next = curator.freeze(dataset);
        assertThat(textOf(curator.export(next))).contains("own-scope");
        assertThat(textOf(curator.export(version)))
                .as("it has the first report's label")
                .doesNotContain("own-scope");
        physician.post("exams/" + reviewed.string("examId") + "/amend", Map.of("reason", "Test"));
        physician.post("recordings/" + reviewed.string("id") + "/void", Map.of("reason", "Test"));
        assertThat(textOf(curator.export(next))).doesNotContain("own-scope");
    }

    private void agreeOnCrackles(String... recordings) throws Exception {
        String campaign = shared.admin()
                .post("campaigns", Map.of("name", "Test crackles", "opinions", 2, "recordings", List.of(recordings)))
                .string("id");
        for (String name : List.of("first", "second")) {
            Specialist specialist = Specialist.join(shared, name);
            for (String recording : recordings) {
                assertThat(specialist
                                .submit(
                                        recording,
                                        Drawn.region("fine-crackle", 1, 2),
                                        Drawn.region("inspiration", 0.5, 1.5),
                                        Drawn.region("expiration", 1.5, 2.75))
                                .status())
                        .isEqualTo(200);
            }
        }
        shared.admin().post("campaigns/" + campaign + "/close", Map.of());
    }

    private Map<String, Set<String>> findingsIn(String dataset) {
        return curator.rows(dataset).stream()
                .filter(row -> row.leftOut() == null && row.recording().findings() != null)
                .collect(
                        toMap(row -> row.id().toString(), row -> row.recording().findings()));
    }

    /** As a recorder writes it that was told the patient's name. */
    private static byte[] tagged(Sound sound) {
        byte[] wav = sound.resampled(44_100).toWav();
        byte[] tag = "LIST\24\0\0\0INFOINAM\10\0\0\0Lovelace".getBytes(UTF_8);
        ByteBuffer file = ByteBuffer.allocate(wav.length + tag.length).order(ByteOrder.LITTLE_ENDIAN);
        return file.put(wav).put(tag).putInt(4, file.capacity() - 8).array();
    }

    /** Every name and every byte. */
    private static String textOf(byte[] archive) throws IOException {
        return Zips.read(archive).entrySet().stream()
                .map(file -> file.getKey() + new String(file.getValue(), UTF_8))
                .collect(joining());
    }
}
