package org.auscult.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.sql.SQLException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.auscult.access.Role;
import org.auscult.clinic.Examples;
import org.auscult.clinic.report.ReportPdfTest;
import org.auscult.sound.Synthesizer;
import org.auscult.sound.SyntheticHeart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A nurse, physicians and a specialist at work together. Each test has a clinic of its own, so that its counts are exact. */
@OnSharedPortal
class HandOverIT {

    @RegisterExtension
    static final Chromium CHROMIUM = new Chromium();

    private final SharedPortal shared;
    private final String clinic = "Health post " + UUID.randomUUID().toString().substring(0, 4);
    private final Rows rows;
    private final Specialist nurse;
    private final Specialist physician;
    private final Specialist specialist;

    HandOverIT(SharedPortal shared) throws IOException, SQLException {
        this.shared = shared;
        rows = Rows.of(shared.portal());
        rows.execute("insert into clinic values (gen_random_uuid(), 0, '" + clinic + "', true, null, now())");
        nurse = Specialist.join(shared, "nurse").onlyAs(Role.NURSE).onlyIn(clinic);
        physician = Specialist.join(shared, "remote").onlyAs(Role.PHYSICIAN).onlyIn(clinic);
        specialist = Specialist.join(shared, "specialist").onlyIn(clinic);
    }

    @Test
    void anUrgentExamGoesFromANurseToASignatureAndNoOtherClinicFindsIt() throws Exception {
        rows.execute(
                "insert into clinic values (gen_random_uuid(), 0, 'Hospital of " + clinic + "', true, null, now())");
        Tab doctor = physician.onlyIn(clinic, "Hospital of " + clinic).open(CHROMIUM);
        Tab post = nurse.open(CHROMIUM);
        post.follow("New patient");
        post.fill("Record number", "HP-4711");
        post.fill("Family name", "Grünwald");
        post.fill("Birth date", "1960-03-04");
        post.press("Save");
        post.press("New exam");
        post.fill("SpO2 (%)", "88");
        post.press("Save");
        post.sees("SpO2 88%");
        post.chooseFiles(file("2530_AV.wav", 41), file("2530_MV.wav", 42));
        post.expect("#uploads li:has-text('Position guessed')").hasCount(2);
        post.press("Upload 2 files");
        post.expect("#takes:not(.pending) .take").hasCount(2);
        post.press("Send…");
        post.field("Urgent").check();
        post.isAccessible();
        post.press("Send to a physician");
        post.sees("Waiting for a physician");
        post.isAccessible();
        post.fitsAPhone();
        String exam = post.page.url();

        poll(doctor);
        doctor.follow("1 urgent");
        doctor.expect("tbody tr")
                .containsText(Pattern.compile(clinic + "[^$]+Urgent\\s*Sent[^$]+By Test nurse · waiting"));
        doctor.isAccessible();
        doctor.fitsAPhone();
        doctor.follow("Grünwald");
        doctor.press("Claim");
        doctor.sees("Claimed by Test remote");
        doctor.expect("[data-count=urgent]").isHidden();
        doctor.press("Ask for a retake");
        doctor.fill("Reason", "Clothes rub");
        doctor.press("Return for a retake");
        doctor.sees("Returned by Test remote");

        poll(post);
        post.expect("[data-count=returned]").hasText("1 returned");
        post.sees("Aortic area, to be recorded again: Clothes rub");
        post.press("Record it");
        post.chooseFiles(file("again.wav", 43));
        post.press("Upload 1 file");
        post.expect("#takes:not(.pending) .take").hasCount(3);
        post.sees("Aortic area, recorded again");
        post.press("Send again…");
        post.press("Send to a physician");
        post.sees("Waiting for a physician");

        poll(doctor);
        doctor.press("Claim");
        doctor.sees("Claimed by Test remote");
        doctor.press("Ask a specialist");
        doctor.page.getByLabel("Your question").fill("Does Gruenwald's murmur (HP4711) radiate?");
        doctor.page.getByLabel("Send the whole exam").check();
        doctor.expect(".preview")
                .containsText(Pattern.compile("Does \\[patient]'s murmur \\(\\[patient]\\)[^$]+3 recordings"));
        doctor.isAccessible();
        doctor.page.locator("#prompt button[type=submit]").click();
        doctor.sees("Awaiting specialist");

        Tab expert = specialist.open(CHROMIUM);
        expert.expect("[data-count=questions]").hasText("1 to answer");
        expert.sees("SpO2 88%");
        expert.press("Mitral area");
        expert.awaitViewer();
        assertThat(expert.page.content()).doesNotContain("nwald", "HP-4711", "HP4711");
        expert.isAccessible();
        expert.fill("Your answer", "It does. Refer.");
        expert.press("Send answer");
        expert.sees("No question is waiting");

        poll(doctor);
        doctor.sees("It does. Refer.");
        doctor.expect("[data-count=answers]").hasText("1 unread");
        doctor.press("Mark as read");
        doctor.sees("Read by Test remote");
        doctor.expect("[data-count=answers]").isHidden();
        for (int take = 0; take < 3; take++) {
            doctor.page
                    .locator(".findings")
                    .nth(take)
                    .getByRole(AriaRole.CHECKBOX, new Locator.GetByRoleOptions().setName("Murmur"))
                    .check();
            doctor.expect("#review.unsaved").hasCount(0);
        }
        doctor.press("Sign report…");
        doctor.press("Sign as Test remote");
        doctor.sees("Signed report");

        poll(post);
        post.follow("load it again");
        post.expect("#reports").containsText("Murmur");
        assertThat(post.page.content()).doesNotContain("It does. Refer.", "Models:", "Retract<");

        Tab outsider = shared.tabOf(CHROMIUM, "physician");
        assertThat(outsider.status(exam)).isEqualTo(404);
        assertThat(shared.physician().get("exams?stage=all&search=HP-4711").string("total"))
                .isEqualTo("0");
        outsider.follow("Patients");
        outsider.field("Name or record number").pressSequentially("Grünwald");
        outsider.sees("No patient");
    }

    @Test
    void aNurseIsGivenNoModelsResultOrOrder() throws Exception {
        Client.Reply abnormal = heardAs(0.93);
        Client.Reply normal = heardAs(0.11);
        String exam = abnormal.string("examId");
        assertThat(idsIn(physician.api(), "exams")).containsExactly(exam, normal.string("examId"));
        assertThat(idsIn(nurse.api(), "exams")).containsExactly(normal.string("examId"), exam);
        nurse.api().get("exams?flagged=true").isProblem(422, "Only physicians");

        nurse.api().post("exams/" + normal.string("examId") + "/send", Map.of("urgency", "urgent"));
        nurse.api().post("exams/" + exam + "/send", Map.of("urgency", "routine"));
        assertThat(idsIn(physician.api(), "exams")).containsExactly(normal.string("examId"), exam);

        String report = "reports/" + sign(physician.api(), abnormal).string("id");
        String patient = "patients/" + abnormal.string("patientId");
        Pattern model = Pattern.compile("(?i)test-findings|test-disease|wheeze|copd|0\\.93");
        for (String path : List.of(
                "exams?stage=all",
                "exams/" + exam,
                "exams/" + exam + "/recordings",
                "exams/" + exam + "/reports",
                "recordings/" + abnormal.string("id"),
                patient + "/exams",
                patient + "/recordings",
                report)) {
            assertThat(physician.api().get(path).text()).as(path).containsPattern(model);
            assertThat(nurse.api().get(path).text()).as(path).contains(exam).doesNotContainPattern(model);
        }
        assertThat(ReportPdfTest.textOf(
                        physician.api().get(report + "/pdf").response().body()))
                .containsPattern(model);
        byte[] copy = nurse.api().get(report + "/pdf").response().body();
        assertThat(ReportPdfTest.textOf(copy))
                .contains("Trachea Normal", "leaves out the models")
                .doesNotContainPattern(model);
        Pattern attachment = Pattern.compile("\"data\": ?\"([^\"]+)");
        String embedded = attachment
                .matcher(nurse.api().get(report + "/fhir").text())
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        assertThat(ReportPdfTest.textOf(Base64.getDecoder().decode(embedded))).isEqualTo(ReportPdfTest.textOf(copy));
        try (var referral = new ZipInputStream(new ByteArrayInputStream(
                nurse.api().get(report + "/referral").response().body()))) {
            referral.getNextEntry();
            assertThat(ReportPdfTest.textOf(referral.readAllBytes())).isEqualTo(ReportPdfTest.textOf(copy));
        }
        Tab tab = nurse.open(CHROMIUM);
        for (String page : List.of("worklist", "exam?id=" + exam, "patient?id=" + abnormal.string("patientId"))) {
            assertThat(tab.page.request().get("/physician/" + page).text())
                    .as(page)
                    .contains("Heard")
                    .doesNotContainPattern(model);
        }

        physician.api().post("exams/" + exam + "/amend", Map.of("reason", "A slip"));
        nurse.api()
                .post("recordings/" + abnormal.string("id") + "/void", Map.of("reason", "Mine"))
                .isProblem(409, "only a physician");
    }

    @Test
    void ofTwoPhysiciansOneHasTheExam() throws Exception {
        Client rival = Specialist.join(shared, "rival")
                .onlyAs(Role.PHYSICIAN)
                .onlyIn(clinic)
                .api();
        Client.Reply misfiled = heardAs(0.1);
        nurse.api().post("exams/" + misfiled.string("examId") + "/send", Map.of("urgency", "urgent"));
        String exam = "exams/"
                + nurse.api()
                        .post(
                                "exams/" + misfiled.string("examId") + "/transfer",
                                Map.of("patientId", nurse.api().addPatient("Right"), "reason", "Next in line"))
                        .string("id");
        assertThat(rival.get("counts").string("urgent")).isEqualTo("1");

        assertThat(Stream.of(physician.api(), rival)
                        .parallel()
                        .map(each -> each.post(exam + "/claim", Map.of()).status()))
                .containsExactlyInAnyOrder(200, 409);
        physician.api().post(exam + "/take-over", Map.of());
        Client.Reply recording = rival.get("recordings/"
                + JsonParser.parseString(rival.get(exam + "/recordings").text())
                        .getAsJsonArray()
                        .get(0)
                        .getAsJsonObject()
                        .get("id")
                        .getAsString());
        sign(rival, recording).isProblem(409, "Test remote has this exam");
        nurse.api().post(exam + "/void", Map.of("reason", "Left")).isProblem(409, "A physician has this exam");
        nurse.api().post(exam + "/send?version=0", Map.of("urgency", "routine")).isProblem(409, "moved on");
        nurse.api().post(exam + "/send", Map.of()).isProblem(422, "urgency is missing");

        physician.api().post(exam + "/return", Map.of("site", "trachea", "reason", "Crying"));
        nurse.api().post(exam + "/send", Map.of("urgency", "urgent")).isProblem(409, "Trachea: the retake is missing");
        nurse.api().post(exam + "/send", Map.of("urgency", "urgent", "note", "The patient has left"));
        assertThat(sign(rival, recording).status()).isEqualTo(201);
        assertThat(rival.get("counts").string("sent")).isEqualTo("0");
    }

    @Test
    void aQuestionReachesTheQueueMaskedAndItsAnswerWaitsOnASignedExam() throws Exception {
        Client doctor = physician.api();
        Client.Reply first = heardAs(0.1);
        String voided = first.string("id");
        Client.Reply filed =
                nurse.api().upload(first.string("patientId"), "anterior-left", Synthesizer.breathing(3, 45));
        String recording = filed.string("id");
        String exam = "exams/" + filed.string("examId");

        doctor.put(exam + "/presentation", Map.of("complaint", "Heard is hoarse", "version", 0));
        specialist.submit(recording);
        assertThat(specialist.queue(recording)).isEmpty();

        String question = "questions/"
                + doctor.post(exam + "/questions", Map.of("text", "Has Heard a stridor?"))
                        .string("id");
        doctor.post("recordings/" + voided + "/void", Map.of("reason", "Noise"));
        assertThat(doctor.put(
                                "patients/" + filed.string("patientId"),
                                Map.of(
                                        "mrn",
                                        "NEW-1",
                                        "familyName",
                                        "Corrected",
                                        "birthDate",
                                        "1960-03-04",
                                        "version",
                                        0))
                        .status())
                .isEqualTo(200);
        assertThat(specialist.queue(recording)).containsEntry(recording, "question");
        assertThat(specialist.api().get("questions").text())
                .contains("Has [patient] a stridor?", "[patient] is hoarse")
                .doesNotContain(voided);

        sign(doctor, filed);
        doctor.post(question + "/acknowledge", Map.of()).isProblem(409, "not been answered");
        specialist.api().post(question + "/answer", Map.of("text", "Not normal, refer urgently"));
        assertThat(idsIn(doctor, "exams?stage=to-do")).containsExactly(filed.string("examId"));
        assertThat(idsIn(doctor, "exams?stage=unreviewed")).isEmpty();
        doctor.post(question + "/acknowledge", Map.of());
        assertThat(idsIn(doctor, "exams?stage=to-do")).isEmpty();
    }

    @Test
    void pollingKeepsNoLoginAliveAndIsNotAudited() throws Exception {
        String exam = heardAs(0.1).string("examId");
        Tab tab = nurse.open(CHROMIUM);
        String events = "select count(*) from audit_event where actor = '" + nurse.username() + "'";
        long before = rows.number(events);
        assertThat(tab.status("/api/v1/exams/" + exam + "/progress")).isEqualTo(200);

        for (int status : List.of(200, 401)) {
            AccountRows.of(shared.portal()).letPass(20, nurse.username());
            assertThat(rows.number(events)).isEqualTo(before);
            assertThat(tab.page
                            .waitForResponse("**/api/v1/counts", () -> poll(tab))
                            .status())
                    .isEqualTo(status);
        }
    }

    /** As when the user comes back to the tab, which saves waiting for the next poll. */
    private static void poll(Tab tab) {
        tab.page.waitForLoadState();
        tab.page.evaluate("document.dispatchEvent(new Event('visibilitychange'))");
    }

    private static FilePayload file(String name, int seed) {
        return new FilePayload(
                name, "audio/wav", SyntheticHeart.of(4, 72, true, seed).sound().toWav());
    }

    /** The nurse's recording of a new patient. */
    private Client.Reply heardAs(double wheeze) throws IOException, SQLException {
        Client.Reply filed = nurse.api()
                .upload(nurse.api().addPatient("Heard"), "trachea", Synthesizer.breathing(3, (int) (wheeze * 1000)));
        assertThat(nurse.api()
                        .awaitAnalysis(filed.string("id"))
                        .getAsJsonObject("results")
                        .keySet())
                .isEmpty();
        shared.portal().pretend(filed.string("id"), Examples.lungs(wheeze, wheeze));
        rows.execute("update recording_analysis set concern = " + wheeze + " where recording_id = '"
                + filed.string("id") + "'");
        return filed;
    }

    private static Client.Reply sign(Client physician, Client.Reply recording) {
        return physician.post(
                "exams/" + recording.string("examId") + "/reports",
                Map.of("revision", 0, "findings", Map.of(recording.string("id"), List.of("normal"))));
    }

    private static List<String> idsIn(Client caller, String list) {
        Client.Reply reply = caller.get(list);
        assertThat(reply.status()).as(reply.text()).isEqualTo(200);
        return reply.json().getAsJsonArray("items").asList().stream()
                .map(item -> item.getAsJsonObject().get("id").getAsString())
                .toList();
    }
}
