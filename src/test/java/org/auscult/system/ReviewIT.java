package org.auscult.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.microsoft.playwright.Dialog;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import org.auscult.clinic.Examples;
import org.auscult.clinic.report.ReportPdfTest;
import org.auscult.learn.analysis.Analysis;
import org.auscult.sound.synthetic.Synthesizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The review and its signature when something goes wrong, and the ways back from a signature. */
@OnSharedPortal
class ReviewIT {

    @RegisterExtension
    static final Chromium CHROMIUM = new Chromium();

    private final SharedPortal shared;
    private final Client api;
    private String patient;
    private String exam;
    private String recording;

    ReviewIT(SharedPortal shared) {
        this.shared = shared;
        this.api = shared.physician();
    }

    @Test
    void aCutNetworkIsReportedAndSavingResumes() throws Exception {
        Tab tab = openWheeze(61);
        tab.expect("[data-result=wheeze]").containsText("Detected");
        tab.sees("Wheeze in 20% of the time");
        tab.sees("Respiratory rate 22 a minute, counted from the sound");
        tab.finding("Left posterior", "Wheeze").check();
        tab.sees("Draft saved");

        tab.page.context().setOffline(true);
        tab.press("Sign report…");
        tab.sees("The server did not answer");
        tab.page.context().setOffline(false);
        tab.fill("Note", "After the cut");

        tab.expect("#review:not(.unsaved) .saved").isVisible();
        tab.expect("#no-answer").isHidden();
        assertThat(api.get(exam + "/review").string("note")).isEqualTo("After the cut");
        tab.press("Sign report…");
        tab.expect("#sign").containsText("After the cut");
        tab.forgive("ERR_INTERNET_DISCONNECTED");
    }

    @Test
    void aRecordingThatCameWithALostAnswerIsShownAfterTheRetry() throws Exception {
        Tab tab = openWheeze(69);
        tab.expect("[data-result=wheeze]").containsText("Detected");
        api.awaitAnalysis(
                api.upload(patient, "trachea", Synthesizer.breathing(4, 69)).string("id"));

        tab.loseTheNextAnswer();
        tab.fill("Note", "Its answer is lost");

        tab.expect("#review").containsText("Trachea");
        tab.forgive("ERR_FAILED");
    }

    @Test
    void whatWasEnteredAfterTheLoginEndedComesBackAfterTheNext() throws Exception {
        Tab tab = openWheeze(62);
        tab.page.context().clearCookies();
        tab.page.onDialog(Dialog::accept);

        tab.fill("Note", "Still here");
        tab.sees("what you had entered is put back");
        tab.tryPassword("demo-physician", SharedPortal.passwordOf(shared.portal(), "physician"));

        tab.sees("Draft saved");
        assertThat(api.get(exam + "/review").string("note")).isEqualTo("Still here");
    }

    @Test
    void theDialogShowsWhatWasSkippedAndThePatientAsTheyAreNow() throws Exception {
        Tab tab = openWheeze(63);
        tab.page.locator(".findings [data-more]").click();
        tab.finding("Left posterior", "Not interpretable").check();
        rename(0, "Renamed");

        tab.press("Sign report…");
        tab.expect("#sign").containsText("Renamed, Test");
        tab.expect("#unplayed").containsText("Left posterior");
        tab.expect("#unjudged").containsText("Left posterior: not interpretable");
        tab.isAccessible();
        rename(1, "Again");
        tab.press("Sign as Demo physician");

        tab.sees("nothing was signed");
        assertThat(api.get(exam).string("status")).isEqualTo("open");
    }

    @Test
    void theFindingAndTheAnswerFollowACorrectedPosition() throws Exception {
        file("posterior-left", Examples.lungs(0.9, 0.1), 64);
        String question = api.post("recordings/" + recording + "/questions", Map.of("text", "A wheeze?"))
                .string("id");
        shared.specialist().post("questions/" + question + "/answer", Map.of("text", "No."));
        Tab tab = open();
        tab.finding("Left posterior", "Crackles").check();
        tab.field("Crackles: character").selectOption("coarse");
        tab.field("Pneumonia").check();
        tab.field("Pneumonia: certainty").selectOption("Suspected");
        tab.fill("Other diagnosis", "Croup");
        tab.field("Its certainty").selectOption("Confirmed");
        tab.expect("#review:not(.unsaved) .saved").isVisible();

        tab.page.getByText("Correct or void").click();
        tab.press("Correct position");
        tab.page.locator("#prompt select").selectOption("Right posterior lower");
        tab.press("Correct the position");

        tab.expect("#consultations").containsText("Right posterior lower");
        tab.press("Sign report…");
        tab.expect("#sign").containsText(Pattern.compile("Right posterior lower\\s+Crackles \\(coarse\\)"));
        tab.expect("#sign").containsText(Pattern.compile("Pneumonia \\(suspected\\)\\s*Croup(?! \\()"));
        open().expect("[aria-label='Pneumonia: certainty']").hasValue("true");
    }

    @Test
    void aRetractedReportCountsNowhereAndItsExamCanBeVoided() throws Exception {
        file("posterior-left", Examples.lungs(0.9, 0.1), 65);
        api.put("patients/" + patient + "/consent", Map.of());
        String first = sign();
        api.post(exam + "/amend", Map.of("reason", "A slip"));
        String second = sign();
        assertThat(api.put(second + "/release", Map.of()).status()).isEqualTo(200);
        assertThat(ReportPdfTest.filesIn(
                        api.get(second + "/referral").response().body()))
                .hasSize(2)
                .containsKey("01-left-posterior.wav");
        api.get(first + "/referral").isProblem(409, "Send version 2");
        api.post(second + "/retract", Map.of()).isProblem(422, "reason is missing");

        assertThat(api.post(second + "/retract", Map.of("reason", "Wrong patient"))
                        .status())
                .isEqualTo(200);

        for (String report : List.of(first, second)) {
            assertThat(api.get(report + "/fhir").text())
                    .contains("entered-in-error")
                    .doesNotContain("\"final\"", "\"amended\"");
            assertThat(api.get(report)
                            .json()
                            .getAsJsonObject("retraction")
                            .get("reason")
                            .getAsString())
                    .isEqualTo("Wrong patient");
        }
        assertThat(ReportPdfTest.textOf(api.get(second + "/pdf").response().body()))
                .contains("entered in error");
        assertThat(api.get(exam).json().get("conclusion").isJsonNull()).isTrue();
        assertThat(api.get(exam + "/reports").text()).isEqualTo("[]");
        api.get(second + "/release").isProblem(404, "release");
        api.get(second + "/referral").isProblem(409, "retracted");
        api.post(second + "/retract", Map.of("reason", "Again")).isProblem(409, "already");
        assertThat(api.post(exam + "/void", Map.of("reason", "Wrong patient")).string("status"))
                .isEqualTo("voided");
    }

    @Test
    void aDraftTakesNoFindingsForARecordingThatDoesNotExist() throws Exception {
        file("posterior-left", Examples.lungs(0.9, 0.1), 67);
        String unknown = UUID.randomUUID().toString();

        api.put(exam + "/review", Map.of("revision", 0, "findings", Map.of(unknown, List.of("wheeze"))))
                .isProblem(409, "does not exist");

        assertThat(api.get(exam + "/review").text()).doesNotContain(unknown);
    }

    @Test
    void aCancelledAmendmentLeavesTheExamAsItWasSigned() throws Exception {
        file("posterior-left", Examples.lungs(0.9, 0.1), 66);
        sign();
        api.post(exam + "/amend", Map.of("reason", "A slip"));
        api.put(exam + "/review", Map.of("revision", 1, "note", "Never mind"));
        api.put(exam + "/presentation", Map.of("version", 0, "complaint", "Never mind"));
        assertThat(api.get(exam).text()).contains("Never mind");

        Client.Reply cancelled = api.post(exam + "/cancel-amendment", Map.of());

        assertThat(cancelled.string("status")).isEqualTo("signed");
        assertThat(cancelled.text() + api.get(exam + "/review").text())
                .contains("asthma")
                .doesNotContain("Never mind");
        api.post(exam + "/amend", Map.of("reason", "Another"));
        api.post("recordings/" + recording + "/void", Map.of("reason", "Wrong patient"));
        api.post(exam + "/cancel-amendment", Map.of()).isProblem(409, "retract the report");
    }

    @Test
    void onlyAnAdvisingModelFlagsAnExamAndOneThatIsOffDoesNotRun() throws Exception {
        file("mitral", Examples.heart(0.9), 67);
        String flagged =
                "exams?flagged=true&search=" + api.get("patients/" + patient).string("mrn");
        assertThat(modeOf("cough").get("mode").getAsString()).isEqualTo("research");
        String heart = "models/" + modeOf("heart").get("model").getAsString() + "/mode";
        try {
            shared.admin().put(heart, Map.of("mode", "advises"));
            assertThat(api.get(flagged).string("total")).isEqualTo("1");

            Tab admin = shared.tabOf(CHROMIUM, "admin");
            admin.page.navigate("/admin/models");
            admin.page.locator("[aria-label=Heart] button:has-text('Research')").click();
            admin.expect("[aria-label=Heart] [aria-pressed=true]").hasText("Research");
            assertThat(api.get(flagged).string("total")).isEqualTo("0");
            assertThat(api.get(exam).json().get("researchModels").toString()).isEqualTo("[\"test-heart\"]");
            assertThat(api.get(sign()).json().getAsJsonArray("opinions")).isEmpty();

            shared.admin().put(heart, Map.of("mode", "off"));
            admin.page.locator("[aria-label=Heart] button:has-text('Advises')").click();
            admin.sees("Someone else changed the mode meanwhile");
            assertThat(api.awaitAnalysis(api.upload(patient, "aortic", Synthesizer.heartbeat(4, 68))
                                    .string("id"))
                            .getAsJsonObject("results")
                            .keySet())
                    .isEmpty();
        } finally {
            shared.admin().put(heart, Map.of("mode", "advises"));
        }
    }

    private JsonObject modeOf(String task) {
        return JsonParser.parseString(shared.admin().get("models/modes").text()).getAsJsonArray().asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(mode -> mode.get("task").getAsString().equals(task))
                .findFirst()
                .orElseThrow();
    }

    private void rename(int version, String familyName) {
        JsonObject details = api.get("patients/" + patient).json();
        Client.Reply reply = api.put(
                "patients/" + patient,
                Map.of(
                        "version",
                        version,
                        "mrn",
                        details.get("mrn").getAsString(),
                        "familyName",
                        familyName,
                        "givenName",
                        "Test",
                        "birthDate",
                        "1960-03-04"));
        assertThat(reply.status()).as(reply.text()).isEqualTo(200);
    }

    /** Returns the report's path. */
    private String sign() {
        int revision = api.get(exam + "/review").json().get("revision").getAsInt();
        return "reports/"
                + api.post(
                                exam + "/reports",
                                Map.of(
                                        "revision",
                                        revision,
                                        "findings",
                                        Map.of(recording, List.of("other")),
                                        "diagnoses",
                                        List.of("asthma")))
                        .string("id");
    }

    private void file(String site, Analysis heard, int seed) throws Exception {
        patient = api.addPatient("Reviewed");
        Client.Reply upload = api.upload(patient, site, Synthesizer.wheezing(3, seed));
        recording = upload.string("id");
        exam = "exams/" + upload.string("examId");
        api.awaitAnalysis(recording);
        shared.portal().pretend(recording, heard);
    }

    private Tab openWheeze(int seed) throws Exception {
        file("posterior-left", Examples.measuredLungs(22.4, 0.2), seed);
        return open();
    }

    private Tab open() throws IOException {
        Tab tab = shared.tabOf(CHROMIUM, "physician");
        tab.page.navigate("/physician/exam?id=" + exam.substring("exams/".length()));
        tab.awaitViewer();
        return tab;
    }
}
