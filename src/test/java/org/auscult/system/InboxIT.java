package org.auscult.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.gson.JsonObject;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.auscult.api.inbox.InboxFileJson;
import org.auscult.base.Sha256;
import org.auscult.corpus.Zips;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@OnSharedPortal
class InboxIT extends WithAnEmptyInbox {

    @RegisterExtension
    static final Chromium CHROMIUM = new Chromium();

    InboxIT(SharedPortal shared) throws IOException {
        super(shared);
    }

    @Test
    void aNurseCorrectsAndFilesAMorningThroughACutNetworkAndAReload() throws Exception {
        String other = physician.addPatient("Unguessed");
        byte[] archive = Zips.of(Map.of(
                mrn + "/2026-01-05 trachea.wav",
                sound(1),
                mrn + "/2026-01-05 posterior left.wav",
                sound(2),
                "room 2/REC9.wav",
                sound(3),
                "room 2/REC10.wav",
                sound(4),
                "notes.txt",
                "Notes".getBytes(UTF_8)));
        Tab tab = shared.tabOf(CHROMIUM, "nurse");
        tab.follow("Inbox");
        tab.sees("No files are waiting");

        tab.page.route("**/api/v1/inbox?*", route -> route.abort());
        tab.chooseFiles(new FilePayload("day.zip", "application/zip", archive));
        tab.sees("They stay in this browser");
        tab.page.unrouteAll();
        tab.page.reload();
        tab.sees("The file is text, not audio.");
        tab.expect("#summary").hasText("5 files. 2 without a patient, position or date.");

        tab.page.route("**/api/v1/inbox/*/site", route -> route.abort());
        tab.field("day.zip/room 2").check();
        tab.field("Set position").selectOption("aortic pulmonic tricuspid mitral");
        tab.press("Set patient");
        tab.fill("Name or record number", physician.get("patients/" + other).string("mrn"));
        tab.expect("#picker-found button").hasCount(1);
        tab.page.locator("#picker-found button").click();
        tab.sees("will be saved when it answers again");
        tab.page.unrouteAll();
        tab.page.reload();
        await().until(() -> waiting(physician).stream()
                        .filter(file -> file.patientId() != null && file.site() != null)
                        .count()
                == 4);

        tab.press("Play REC9.wav");
        tab.expect("[aria-label='Stop REC9.wav']").not().hasText("Stop 0:00");
        tab.isAccessible();
        tab.fitsAPhone();
        tab.press("File 4 recordings");
        tab.expect("#filed .tag").hasText(new String[] {"Not sent", "Not sent"});
        tab.page
                .locator("#filed li", new Page.LocatorOptions().setHasText("Morning"))
                .getByText("Send as urgent")
                .click();
        tab.sees("Sent as urgent");
        tab.press("Remove notes.txt");
        tab.sees("No files are waiting");
        tab.forgive("ERR_FAILED");

        assertThat(rows.texts("""
                select concat_ws(' ', file_name, site, stage, recorded_at < '2026-01-07') from recording r join exam e on e.id = exam_id
                where patient_id in (?::uuid, ?::uuid) order by site""", patient, other))
                .containsExactly(
                        "REC9.wav AORTIC RECORDING f",
                        "2026-01-05 posterior left.wav POSTERIOR_LEFT SENT t",
                        "REC10.wav PULMONIC RECORDING f",
                        "2026-01-05 trachea.wav TRACHEA SENT t");
    }

    @Test
    void eachStepCanBeRepeatedAndNoneActsOnAnOldCopy() {
        byte[] wav = sound(5);
        InboxFileJson file = add(physician, mrn + "/mitral.wav", wav);
        String path = "inbox/" + file.id();
        Map<String, Object> guessed = Map.of("patientId", patient, "site", "mitral", "recordedOn", file.recordedOn());
        Map<String, Object> corrected = Map.of("patientId", patient, "site", "aortic", "recordedOn", file.recordedOn());

        assertThat(add(physician, mrn + "/mitral.wav", wav).id()).isEqualTo(file.id());
        assertThat(physician
                        .put(path + "/site", Map.of("value", "aortic", "seen", "mitral"))
                        .status())
                .isEqualTo(204);
        physician
                .put(path + "/site", Map.of("value", "trachea", "seen", "mitral"))
                .isProblem(409, "Someone else");
        physician.post(path + "/file", guessed).isProblem(409, "changed meanwhile");
        String recording = physician.post(path + "/file", corrected).string("id");

        assertThat(physician.post(path + "/file", corrected).string("id")).isEqualTo(recording);
        physician.post(path + "/file", guessed).isProblem(409, "filed meanwhile");
        physician
                .post(
                        path + "/file",
                        Map.of(
                                "patientId",
                                physician.addPatient("Stale"),
                                "site",
                                "aortic",
                                "recordedOn",
                                file.recordedOn()))
                .isProblem(409, "filed meanwhile");
        assertThat(waiting(physician)).isEmpty();
        InboxFileJson again = add(physician, "again.wav", wav);
        assertThat(again.warnings()).singleElement().asString().contains("filed already", mrn);
        physician.delete("inbox/" + again.id());
        assertThat(physician
                        .get("recordings/" + recording + "/original")
                        .response()
                        .body())
                .isEqualTo(wav);
    }

    @Test
    void addingADamagedFileAgainRepairsItAndFilingIsNoViewing() throws Exception {
        byte[] wav = sound(20);
        InboxFileJson file = add(physician, mrn + "/mitral.wav", wav);
        Map<String, Object> guessed = Map.of("patientId", patient, "site", "mitral", "recordedOn", file.recordedOn());
        rows.execute("update audio_chunk set bytes = set_byte(bytes, 0, 0) where sha256 = '" + Sha256.of(wav) + "'");
        physician.post("inbox/" + file.id() + "/file", guessed).isProblem(409, "damaged");

        assertThat(add(physician, mrn + "/mitral.wav", wav).id()).isEqualTo(file.id());
        Client.Reply filed = physician.post("inbox/" + file.id() + "/file", guessed);

        assertThat(physician
                        .get("recordings/" + filed.string("id") + "/exam-stage")
                        .string("stage"))
                .isEqualTo("direct");
        assertThat(rows.texts("select act from audit_event where subject_id in ('%s', '%s')"
                        .formatted(filed.string("id"), filed.string("examId"))))
                .containsExactlyInAnyOrder("OPENED_EXAM", "FILED_RECORDING");
        assertThat(physician
                        .get("recordings/" + filed.string("id") + "/original")
                        .response()
                        .body())
                .isEqualTo(wav);
    }

    @Test
    void aGuessFollowsTheRegistrationAndCorrectionOfPatients() {
        BiFunction<String, String, Map<String, String>> details = (number, given) ->
                Map.of("mrn", number, "familyName", "Namesake", "givenName", given, "birthDate", "1960-03-04");
        String first =
                physician.post("patients", details.apply("NS-2001", "Ada")).string("id");
        add(physician, "Namesake Ada NS-2002 RLL.flac", sound(11));
        add(physician, "Lindenhof.zip/Namesake Ada RLL.flac", sound(12));
        assertThat(guessedPatients()).containsExactly(null, first);

        String second =
                physician.post("patients", details.apply("NS-2002", "Ada")).string("id");
        assertThat(guessedPatients()).containsExactly(second, null);

        physician.put("patients/" + second, details.apply("NS-2003", "Eve"));
        assertThat(guessedPatients()).containsExactly(null, first);
    }

    @Test
    void aRetakeOfALaterDayGoesIntoTheReturnedExam() {
        String exam = physician.upload(patient, "mitral", "a.wav", sound(13)).string("examId");
        physician.put("exams/" + exam + "/presentation", Map.of("recordedOn", "2026-01-05"));
        physician.post("exams/" + exam + "/send", Map.of("urgency", "urgent"));
        physician.post("exams/" + exam + "/return", Map.of("site", "mitral", "reason", "Noise"));
        InboxFileJson file = add(physician, mrn + "/mitral.wav", sound(14));
        Map<String, Object> seen = Map.of("patientId", patient, "site", "mitral", "recordedOn", file.recordedOn());

        assertThat(Stream.of(
                        physician.post("inbox/" + file.id() + "/file", seen),
                        physician.post("inbox/" + file.id() + "/file", seen),
                        physician.upload(patient, "mitral", "b.wav", sound(15))))
                .allSatisfy(filed -> assertThat(filed.string("examId")).isEqualTo(exam));
        assertThat(physician
                        .post("exams/" + exam + "/send", Map.of("urgency", "urgent"))
                        .status())
                .isEqualTo(200);
        physician.post("exams/" + exam + "/void", Map.of("reason", "Only a test"));
    }

    @Test
    void oldFilesAreCountedAndAnArchiveThatDoesNotFitAddsNothing() throws Exception {
        byte[] fitting = Zips.of(Map.of("a.wav", sound(16), "notes.txt", "Notes".getBytes(UTF_8)));
        byte[] tooMany = Zips.of(Map.of("a.wav", sound(17), "b.wav", sound(18), "c.wav", sound(19)));
        InboxFileJson old = add(physician, "old.wav", sound(10));
        rows.execute("""
                update inbox_file set added_at = now() - interval '400 days' where id = '%1$s';
                insert into inbox_file select (jsonb_populate_record(f, jsonb_build_object('id', gen_random_uuid(), 'path', 'filler'))).*
                from inbox_file f, generate_series(1, 997) where id = '%1$s'""".formatted(old.id()));
        try {
            physician
                    .send(physician.api.uploadRequest("inbox", "day.zip", tooMany))
                    .isProblem(409, "Nothing was added");
            assertThat(waiting(physician)).hasSize(998);

            assertThat(add(physician, "day.zip", fitting)).as("a repeat").isEqualTo(add(physician, "day.zip", fitting));
            physician
                    .send(physician.api.uploadRequest("inbox", "one.wav", sound(17)))
                    .isProblem(409, "full");
            assertThat(physician.get("counts").string("inbox")).isEqualTo("998");

            physician.delete("inbox/" + old.id());
            try (var together = Executors.newVirtualThreadPerTaskExecutor()) {
                List<Callable<Integer>> uploads = IntStream.range(0, 6)
                        .<Callable<Integer>>mapToObj(number -> () -> physician
                                .send(physician.api.uploadRequest("inbox", number + ".wav", sound(17)))
                                .status())
                        .toList();
                assertThat(together.invokeAll(uploads))
                        .map(Future::get)
                        .containsExactlyInAnyOrder(201, 409, 409, 409, 409, 409);
            }
        } finally {
            rows.execute("delete from inbox_file where path = 'filler'");
        }
    }

    @Test
    void anotherClinicLearnsNothingFromNamesOrIdenticalAudio() throws Exception {
        var stranger = new Client(
                shared.portal().address(),
                shared.portal()
                        .succeed(
                                "user",
                                "add",
                                "test-inbox",
                                "--role",
                                "nurse",
                                "--clinic",
                                SharedPortal.OTHER_CLINIC,
                                "--token"));
        byte[] wav = sound(6);
        physician.upload(patient, "trachea", "a.wav", wav);
        InboxFileJson own = add(physician, mrn + ".wav", wav);

        InboxFileJson theirs = add(stranger, mrn + ".wav", wav);

        assertThat(theirs.patientId()).isNull();
        assertThat(theirs.warnings()).isEmpty();
        assertThat(waiting(stranger)).containsExactly(theirs);
        stranger.put("inbox/" + theirs.id() + "/patient", Map.of("value", patient))
                .isProblem(404, "patient");
        stranger.get("inbox/" + own.id() + "/audio").isProblem(404, "inbox");
        stranger.put("inbox/" + own.id() + "/site", Map.of("value", "mitral")).isProblem(404, "inbox");
        stranger.delete("inbox/" + own.id()).isProblem(404, "inbox");
        JsonObject filed = stranger.upload(stranger.addPatient("Stranger"), "trachea", "a.wav", wav)
                .json();
        assertThat(filed.getAsJsonArray("alsoFiledUnder")).isEmpty();
        assertThat(filed.getAsJsonArray("warnings")).isEmpty();
    }

    private List<String> guessedPatients() {
        return waiting(physician).stream()
                .map(file -> Objects.toString(file.patientId(), null))
                .toList();
    }
}
