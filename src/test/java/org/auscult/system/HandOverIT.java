package org.auscult.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.auscult.access.Role;
import org.auscult.clinic.report.ReportPdfTest;
import org.auscult.sound.synthetic.Synthesizer;
import org.junit.jupiter.api.Test;

/** Who has an exam, and what each role is given of it. */
@OnSharedPortal
class HandOverIT extends InOwnClinic {

    HandOverIT(SharedPortal shared) throws Exception {
        super(shared);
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
        Visitor visitor = nurse.visit();
        for (String page : List.of("worklist", "exam?id=" + exam, "patient?id=" + abnormal.string("patientId"))) {
            assertThat(visitor.get("/physician/" + page).text())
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
    void aNurseNeitherSendsAnEmptyExamNorEmptiesOne() throws Exception {
        Client post = nurse.api();
        String patient = post.addPatient("Emptied");
        String exam =
                "exams/" + post.post("patients/" + patient + "/exams", Map.of()).string("id");
        Map<String, String> removal = Map.of("patientId", post.addPatient("Other"), "reason", "A slip");
        post.post(exam + "/send", Map.of("urgency", "urgent")).isProblem(409, "no recording");

        String first = "recordings/"
                + post.upload(patient, "trachea", Synthesizer.breathing(3, 46)).string("id");
        post.post(exam + "/send", Map.of("urgency", "urgent"));
        post.post(first + "/transfer", removal).isProblem(409, "only recording");
        String second = "recordings/"
                + post.upload(patient, "mitral", Synthesizer.heartbeat(3, 47)).string("id");
        physician.api().post(exam + "/claim", Map.of());
        post.post(second + "/transfer", removal).isProblem(409, "A physician has this exam");
        post.post(second + "/void", Map.of("reason", "Noise")).isProblem(409, "A physician has this exam");

        physician.api().post(exam + "/return", Map.of("site", "mitral", "reason", "Noise"));
        post.post(first + "/void", Map.of("reason", "Noise")).isProblem(409, "A physician has this exam");
        assertThat(post.post(second + "/void", Map.of("reason", "Noise")).status())
                .isEqualTo(200);
    }

    @Test
    void aClaimEndsWithItsPhysiciansAccessOrAMoveToAnotherClinic() throws Exception {
        String exam = "exams/" + heardAs(0.1).string("examId");
        nurse.api().post(exam + "/send", Map.of("urgency", "urgent"));
        Specialist leaver =
                Specialist.join(shared, "leaver").onlyAs(Role.PHYSICIAN).onlyIn(clinic);
        leaver.api().post(exam + "/claim", Map.of());
        assertThat(physician.api().get("counts").string("urgent")).isEqualTo("0");

        Tab admin = shared.tabOf(CHROMIUM, "admin");
        admin.page.navigate("/admin/account?id="
                + rows.texts("select id from account where username = ?", leaver.username())
                        .getFirst());
        admin.pressAndConfirm("Disable account");
        admin.sees("The account is disabled");
        assertThat(physician.api().get("counts").string("urgent")).isEqualTo("1");

        String other = "Hospital of " + clinic;
        rows.execute("insert into clinic values (gen_random_uuid(), 0, '" + other + "', true, null, now())");
        Client doctor = physician.onlyIn(clinic, other).api();
        doctor.put(exam + "/review", Map.of("note", "Begun"));
        String right = doctor.post(
                        "patients",
                        Map.of("mrn", "H-1", "familyName", "Right", "birthDate", "1960-03-04", "clinic", other))
                .string("id");
        assertThat(doctor.get("counts").string("urgent")).isEqualTo("0");
        doctor.post(exam + "/transfer", Map.of("patientId", right, "reason", "Wrong clinic"));
        assertThat(doctor.get("counts").string("urgent")).isEqualTo("1");
    }

    @Test
    void aVoidedExamShowsNoFindingInTheHistory() throws Exception {
        Client.Reply filed = heardAs(0.93);
        String history = "patients/" + filed.string("patientId") + "/exams";
        assertThat(physician.api().get(history).text()).contains("wheeze");

        physician.api().post("exams/" + filed.string("examId") + "/void", Map.of("reason", "Another child's"));

        assertThat(physician.api().get(history).text()).doesNotContain("wheeze");
        assertThat(idsIn(physician.api(), "exams?stage=all&flagged=true")).isEmpty();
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
