package org.auscult.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.auscult.access.Role;
import org.auscult.base.Sha256;
import org.auscult.cli.backup.StoredFiles;
import org.auscult.corpus.Zips;
import org.auscult.corpus.layout.Origins;
import org.auscult.lab.erasure.ErasureList;
import org.auscult.sound.synthetic.Synthesizer;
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
    void leavesNothingOfAPatientWhoseDataWentEveryWayAndNoRestoreBringsHerBack() throws Exception {
        var her = new TravelledPatient(shared);
        her.isExaminedAndReported();
        her.hasVoidedRecordings();
        String amended = her.wasMisfiledInAnothersReport();
        String retracted = her.hadAnExamMovedToHerAndOn();
        Client.Reply ofOther = her.sharesASoundWithAnother();
        Client otherClinic = her.waitsInTheInboxes();
        String finished = her.isInAFinishedImport();
        Client.Reply version = freezeWithTheReview(finished);
        String model = retrainWhileErasureIsRefused(version, her.mrn);
        String waiting = new Curator(admin).preview(her.studyOfHerInboxSound(1)).string("id");
        Rows rows = Rows.of(shared.portal());
        assertThat(rows.tablesWith(her.traces)).containsOnlyKeys(her.traces);
        Path features = shared.portal().data().resolve("cache/features");
        Files.writeString(Files.createDirectories(features).resolve("of-an-earlier-search"), "");
        Path backup = Path.of(shared.portal()
                .succeed("backup", Files.createDirectory(Portal.newFolder()).toString()));

        eraseOnThePage(her.mrn, model);

        await().atMost(Portal.PATIENCE)
                .until(() -> admin.get("imports/" + waiting).string("leftOut").equals("2"));
        Client.Reply later = new Curator(admin).importAll(her.studyOfHerInboxSound(2));
        assertThat(Stream.of("added", "leftOut").map(later::string)).containsExactly("1", "2");
        assertThat(Stream.of("added", "refused", "leftOut").map(admin.get("imports/" + finished)::string))
                .containsExactly("1", "0", "3");
        await().atMost(Portal.PATIENCE)
                .untilAsserted(() -> assertThat(rows.tablesWith(her.traces)).isEmpty());
        assertThat(rows.tablesWith(List.of(her.id)).get(her.id)).containsExactly("audit_event", "erasure");
        othersRecordsOpen(List.of(amended, retracted), amended, ofOther);
        assertThat(otherClinic.get("inbox").text()).contains("unnamed.wav");
        assertThat(new String(Zips.read(new Curator(admin).export(version)).get("README.txt"), UTF_8))
                .contains("4 more withheld");
        assertThat(admin.get("audit-events?topic=privacy&about=" + her.id).text())
                .contains("erased-patient");
        await().atMost(Portal.PATIENCE).untilAsserted(() -> assertThat(features).isEmptyDirectory());
        staysErasedAfterRestoring(backup, her, version.string("id"));
    }

    private void othersRecordsOpen(List<String> reports, String referable, Client.Reply recording) throws Exception {
        for (Client reader : List.of(
                physician, Specialist.join(shared, "reader").onlyAs(Role.NURSE).api())) {
            for (String report : reports) {
                for (String path : List.of(
                        report,
                        report + "/pdf",
                        report + "/fhir",
                        "exams/" + reader.get(report).string("examId"))) {
                    assertThat(reader.get(path).status()).as(path).isEqualTo(200);
                }
            }
            assertThat(Zips.read(reader.get(referable + "/referral").response().body())
                            .keySet())
                    .map(name -> name.replaceFirst(".*\\.", ""))
                    .containsExactlyInAnyOrder("pdf", "wav", "txt");
        }
        assertThat(Sha256.of(physician
                        .get("recordings/" + recording.string("id") + "/original")
                        .response()
                        .body()))
                .isEqualTo(recording.string("sha256"));
    }

    /** No backup has been made since the erasure. The copy then serves to show that her version is still verified. */
    private static void staysErasedAfterRestoring(Path backup, TravelledPatient her, String version) throws Exception {
        try (var postgres = new OwnPostgres()) {
            OwnPostgres.Owned copy = postgres.newDatabase();
            Path data = Portal.newFolder();
            Portal.Outcome restored =
                    Portal.run(copy.settings(), "restore", backup.toString(), "--data", data.toString());

            assertThat(restored.err()).contains("erased again: 1.");
            assertThat(ErasureList.in(data).read()).contains(Sha256.of(her.subject));
            // The first portal on it screens the waiting import.
            assertThat(copy.rows().tablesWith(her.traces).values())
                    .allSatisfy(tables -> assertThat(tables).isSubsetOf("import_piece", "dataset_import"));
            assertThat(
                            copy.rows()
                                    .number(
                                            "select count(*) from dataset_import where state = 'PREVIEWED' and erasures_seen >= (select count(*) from erased_hash)"))
                    .isZero();
            assertThat(StoredFiles.in(copy.source()).faults()).noneMatch(fault -> fault.contains(version));
            copy.rows()
                    .execute(
                            "set auscult.erasing = 'on'; delete from version_member where number = (select max(number) from version_member where version_id = '%s')"
                                    .formatted(version));
            assertThat(StoredFiles.in(copy.source()).faults())
                    .contains("The dataset version " + version + " lacks recordings.");
        }
    }

    @Test
    void waitsForASignatureAndWhoeverComesLaterFindsNoExam() throws Exception {
        Rows rows = Rows.of(shared.portal());
        String patient = physician.addPatient("Raced");
        Map<String, String> request =
                Map.of("mrn", physician.get("patients/" + patient).string("mrn"), "birthDate", "1960-03-04");
        Client.Reply filed = physician.upload(patient, "trachea", Synthesizer.breathing(3, 97));
        physician.awaitAnalysis(filed.string("id"));
        String exam = "exams/" + filed.string("examId");
        Map<String, Object> review = Map.of("revision", 0, "findings", Map.of(filed.string("id"), List.of("normal")));
        try (ExecutorService background = Executors.newCachedThreadPool()) {
            Future<Client.Reply> signature;
            Future<Client.Reply> erasure;
            Future<Client.Reply> amendment;
            try (Connection held = rows.hold("lock table report in exclusive mode")) {
                signature = background.submit(() -> physician.post(exam + "/reports", review));
                rows.awaitWaiterFor("relation");
                erasure = background.submit(() -> admin.post("erasures", request));
                rows.awaitNumber(
                        "select count(*) from pg_locks where not granted and locktype = 'advisory' and mode = 'ExclusiveLock'",
                        1);
                amendment = background.submit(() -> physician.post(exam + "/reports", review));
            }
            assertThat(signature.get().status()).isEqualTo(201);
            assertThat(erasure.get().text()).contains("\"reports\":1");
            amendment.get().isProblem(404, "exam");
        }
    }

    @Test
    void aChangeThatLosesARaceToAnyDeletionIsAConflict() throws Exception {
        Rows rows = Rows.of(shared.portal());
        String patient = physician.addPatient("Deleted");
        try (ExecutorService background = Executors.newSingleThreadExecutor();
                Connection deletion = rows.hold("delete from patient where id = '" + patient + "'")) {
            Future<Client.Reply> opened =
                    background.submit(() -> physician.post("patients/" + patient + "/exams", Map.of()));
            rows.awaitWaiterFor("transactionid");
            deletion.commit();
            opened.get().isProblem(409, "nothing was saved");
        }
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
        rows.execute("update recording set subject_code = '" + subject + "' where subject_code = 'table/kept-5';"
                + " insert into erased_hash values (sha256('a node looks again when there is another'))");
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
        tab.sees("both match");
        tab.fill("Birth date", "1960-03-04");
        tab.press("Look up");
        tab.sees("1 report, 1 file in the inbox");
        tab.sees("The sound of 3 recordings is also filed");
        tab.expect(".facts a").hasText(new String[] {model});
        tab.isAccessible();
        tab.press("Erase " + mrn + " for good");
        tab.sees("The patient is erased.");
        tab.expect("#past").containsText(model);
    }

    /** The filter keeps other tests' reviews out, and a source's only patient is trained on. */
    private Client.Reply freezeWithTheReview(String herImport) throws IOException {
        var curator = new Curator(admin);
        String imported = curator.importAll(SyntheticDataset.files(900)).string("id");
        String dataset = curator.dataset(
                "lung-disease",
                Map.of(
                        "imports",
                        List.of(imported, herImport),
                        "reviews",
                        true,
                        "filter",
                        Map.of("withoutDevices", List.of("unknown", "own-scope"))));
        return curator.freeze(dataset);
    }

    private Set<String> tablesWith(String text) throws IOException, SQLException {
        return Rows.of(shared.portal()).tablesWith(List.of(text)).getOrDefault(text, Set.of());
    }
}
