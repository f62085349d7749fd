package org.auscult.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.microsoft.playwright.options.AriaRole;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.auscult.sound.synthetic.Synthesizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What was filed under the wrong patient is put right. */
@OnSharedPortal
class TransferIT {

    @RegisterExtension
    static final Chromium CHROMIUM = new Chromium();

    private final SharedPortal shared;
    private final Client physician;
    private final String wrong;
    private final String right;

    TransferIT(SharedPortal shared) {
        this.shared = shared;
        this.physician = shared.physician();
        this.wrong = physician.addPatient("Mistaken");
        this.right = physician.addPatient("Intended");
    }

    @Test
    void aSignedExamIsRetractedAndThenMovesWithAllThatWasSaidOfIt() throws Exception {
        Client.Reply filed = physician.upload(wrong, "posterior-right-lower&tag=before", Synthesizer.crackling(3, 41));
        String exam = filed.string("examId");
        physician.put("exams/" + exam + "/presentation", Map.of("complaint", "Fever", "recordedOn", "2024-05-06"));
        physician.post("recordings/" + filed.string("id") + "/questions", Map.of("text", "Has Mistaken crackles?"));
        Map<String, Object> review =
                Map.of("findings", Map.of(filed.string("id"), List.of("crackle")), "note", "Dull.");
        String report = physician.post("exams/" + exam + "/reports", review).string("id");
        transfer("exams/" + exam, right).isProblem(409, "Retract it first");
        physician.post("reports/" + report + "/retract", Map.of("reason", "Wrong chart"));

        Tab tab = shared.tabOf(CHROMIUM, "physician");
        tab.page.setViewportSize(390, 844);
        tab.page.navigate("/physician/exam?id=" + exam);
        tab.follow("Wrong patient?");
        tab.page.waitForURL("**/transfer*");
        tab.page.getByRole(AriaRole.SEARCHBOX).pressSequentially(mrnOf(right));
        tab.expect(".candidates a").hasCount(1);
        tab.follow("Intended");
        tab.fill("Reason", "Wrong chart");
        tab.isAccessible();
        tab.fitsItsWindow();
        tab.press("Move the exam");

        tab.expect(".banner").containsText(Pattern.compile("Intended.*6 May 2024, aged 64 years", Pattern.DOTALL));
        tab.sees("Fever");
        tab.sees("Moved here from another patient's record");
        assertThat(tab.finding("Right posterior lower (before)", "Crackles").isChecked())
                .isTrue();
        tab.sees("Has [patient] crackles?");
        Client.Reply old = physician.get("exams/" + exam);
        assertThat(old.string("status")).isEqualTo("voided");
        assertThat(physician
                        .get("exams/" + old.string("replacedById") + "/review")
                        .string("note"))
                .isEqualTo("Dull.");
        assertThat(physician.get("patients/" + wrong + "/recordings").text()).isEqualTo("[]");
        assertThat(physician.get("reports/" + report).text()).contains("Mistaken");
        for (String patient : List.of(wrong, right)) {
            assertThat(shared.admin().get("audit-events?about=" + patient).text())
                    .contains("transferred-exam");
        }
        transfer("exams/" + exam, right).isProblem(409, "already");
    }

    @Test
    void aRecordingJoinsTheRightPatientsExamOfThatDayWithItsFinding() {
        String joined =
                physician.upload(right, "mitral", Synthesizer.heartbeat(3, 42)).string("examId");
        Client.Reply filed = physician.upload(wrong, "trachea", Synthesizer.wheezing(3, 43));
        physician.put(
                "exams/" + filed.string("examId") + "/review",
                Map.of("findings", Map.of(filed.string("id"), List.of("stridor"))));

        Client.Reply moved = transfer("recordings/" + filed.string("id"), right);

        assertThat(moved.string("examId")).isEqualTo(joined);
        assertThat(moved.json().getAsJsonArray("alsoFiledUnder")).isEmpty();
        JsonObject findings =
                physician.get("exams/" + joined + "/review").json().getAsJsonObject("findings");
        assertThat(findings.get(moved.string("id"))).hasToString("[\"stridor\"]");
        assertThat(physician.get("recordings/" + filed.string("id")).string("voidReason"))
                .isEqualTo("Moved to another patient. Wrong chart");
    }

    @Test
    void aCorrectedPositionKeepsItsPlaceAmongTheTakes() {
        Client.Reply first = physician.upload(wrong, "trachea&tag=baseline", Synthesizer.wheezing(3, 51));
        physician.upload(wrong, "lateral-left&tag=salbutamol", Synthesizer.breathing(3, 52));

        physician.post("recordings/" + first.string("id") + "/move", Map.of("site", "lateral-left"));

        assertThat(physician.get("patients/" + wrong + "/recordings").text())
                .containsSubsequence("baseline", "salbutamol");
    }

    @Test
    void aCorrectionOfAPatientMakesNoSecondNumberAndNoBirthAfterAnExam() {
        String exam = physician.post("patients/" + wrong + "/exams", Map.of()).string("id");
        physician.put("exams/" + exam + "/presentation", Map.of("recordedOn", "2024-05-06"));
        BiFunction<String, String, Client.Reply> correct = (mrn, born) ->
                physician.put("patients/" + wrong, Map.of("mrn", mrn, "familyName", "Mistaken", "birthDate", born));

        correct.apply("\u200F" + mrnOf(right) + "\u00A0", "1960-03-04").isProblem(409, "Another patient");
        correct.apply(mrnOf(wrong), "2024-05-07").isProblem(422, "after the patient's exam of 6 May 2024");
        assertThat(correct.apply(mrnOf(wrong), "2024-05-06").status()).isEqualTo(200);
    }

    @Test
    void aTransferThatIsRefusedChangesNothing() {
        Client.Reply filed = physician.upload(wrong, "trachea", Synthesizer.wheezing(3, 44));
        physician.put("exams/" + filed.string("examId") + "/presentation", Map.of("recordedOn", "2001-02-03"));
        String unborn = physician
                .post("patients", Map.of("mrn", "TEST-" + right, "familyName", "Later", "birthDate", "2010-01-01"))
                .string("id");

        for (String path : List.of("exams/" + filed.string("examId"), "recordings/" + filed.string("id"))) {
            transfer(path, wrong).isProblem(422, "this patient already");
            transfer(path, unborn).isProblem(422, "before the patient's birth");
            transfer(path, UUID.randomUUID().toString()).isProblem(404, "patient");
            physician.post(path + "/transfer", Map.of("patientId", right)).isProblem(422, "reason");
        }

        assertThat(physician.get("patients/" + right + "/exams").string("total"))
                .isEqualTo("0");
        assertThat(physician.get("patients/" + wrong + "/recordings").text()).contains(filed.string("id"));
    }

    @Test
    void erasingTheWrongPatientKeepsWhatWasMovedAndNothingThatNamesThem() throws Exception {
        String number = mrnOf(wrong);
        String name = "Mistaken " + number + ".wav";
        Client.Reply filed = physician.upload(
                wrong, "trachea&tag=Mistaken", name, Synthesizer.wheezing(3, 45).toWav());
        Client.Reply alone = physician.upload(
                wrong, "mitral", name, Synthesizer.heartbeat(3, 49).toWav());
        physician.awaitAnalysis(
                transfer("recordings/" + alone.string("id"), right).string("id"));
        String exam = "exams/" + filed.string("examId");
        physician.put(exam + "/presentation", Map.of("complaint", "Mrs Mistaken coughs"));
        physician.post(exam + "/send", Map.of("urgency", "routine", "note", "Chart " + number));
        physician.post(exam + "/return", Map.of("site", "mitral", "reason", "Mistaken talks"));
        physician.put(exam + "/review", Map.of("note", "Mistaken is well"));
        String moved = "exams/" + transfer(exam, right).string("id");

        erase(wrong);

        assertThat(physician.get("patients/" + right + "/recordings").text())
                .contains(filed.string("sha256"), alone.string("sha256"), "moved-recording.wav")
                .doesNotContain("Mistaken", number);
        assertThat(physician.get(moved).text()
                        + physician.get(moved + "/review").text())
                .contains("\"moved\":true", "Mrs [patient] coughs", "[patient] is well")
                .doesNotContain("Mistaken", number);
        assertThat(chunksOf(filed)).isEqualTo("1");
    }

    @Test
    void erasingTheRightPatientTakesTheMisfiledCopiesToo() throws Exception {
        Client.Reply inExam = physician.upload(wrong, "trachea", Synthesizer.wheezing(3, 46));
        transfer("exams/" + inExam.string("examId"), right);
        Client.Reply alone = physician.upload(wrong, "trachea", Synthesizer.wheezing(3, 47));
        Client.Reply own = physician.upload(wrong, "trachea", Synthesizer.wheezing(3, 48));
        Client.Reply corrected =
                physician.post("recordings/" + alone.string("id") + "/move", Map.of("site", "lateral-left"));
        transfer("recordings/" + corrected.string("id"), right);

        erase(right);

        physician.get("exams/" + inExam.string("examId")).isProblem(404, "exam");
        assertThat(List.of(chunksOf(inExam), chunksOf(alone), chunksOf(own))).containsExactly("0", "0", "1");
    }

    private Client.Reply transfer(String path, String patient) {
        return physician.post(path + "/transfer", Map.of("patientId", patient, "reason", "Wrong chart"));
    }

    private String mrnOf(String patient) {
        return physician.get("patients/" + patient).string("mrn");
    }

    private void erase(String patient) {
        assertThat(shared.admin()
                        .post("erasures", Map.of("mrn", mrnOf(patient), "birthDate", "1960-03-04"))
                        .status())
                .isBetween(200, 201);
    }

    private String chunksOf(Client.Reply recording) throws Exception {
        return Rows.of(shared.portal())
                .texts("select count(*) from audio_chunk where sha256 = '" + recording.string("sha256") + "'")
                .getFirst();
    }
}
