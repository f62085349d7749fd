package org.auscult.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.auscult.annotation.Drawn.region;
import static org.auscult.system.SharedPortal.FIRST_CLINIC;
import static org.auscult.system.SharedPortal.OTHER_CLINIC;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.auscult.sound.Sound;
import org.auscult.sound.synthetic.Synthesizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What clinics keep apart, beyond the walk of every address in {@link AccessIT}. */
@OnSharedPortal
class ClinicsIT {

    @RegisterExtension
    static final Chromium CHROMIUM = new Chromium();

    private final SharedPortal shared;
    private final Client here;
    private final Client there;
    private final String mrn = "TEST-" + UUID.randomUUID();
    private final Map<String, String> person = Map.of("mrn", mrn, "familyName", mrn, "birthDate", "1931-03-04");

    ClinicsIT(SharedPortal shared) throws Exception {
        this.shared = shared;
        here = shared.physician();
        there = userOf(OTHER_CLINIC).api();
    }

    @Test
    void twoClinicsCanHaveTheSamePersonAndNeitherLearnsOfTheOther() throws Exception {
        Sound sound = Synthesizer.breathing(3, 192);
        String ours = here.post("patients", person).string("id");
        Client.Reply filed = here.upload(ours, "trachea", sound);

        assertThat(there.post("patients", with("mrn", mrn + "-2")).json().getAsJsonArray("likelyDuplicates"))
                .isEmpty();
        String theirs = there.post("patients", person).string("id");
        there.post("patients", person).isProblem(409, "record number");
        Client.Reply same = there.upload(theirs, "trachea", sound);

        assertThat(there.get("recordings/" + same.string("id")).text()).doesNotContain(ours);
        for (String list : List.of("patients", "exams")) {
            assertThat(here.get(list + "?search=" + mrn).string("total")).isEqualTo("1");
        }
        assertThat(there.get("audit-events?about=" + mrn).text())
                .contains(theirs)
                .doesNotContain(ours);
        assertThat(there.get("audit-events?about=" + ours).string("total")).isEqualTo("0");
        here.post("exams/" + filed.string("examId") + "/transfer", Map.of("patientId", theirs, "reason", "Test"))
                .isProblem(404, "no such patient");

        String report = sign(there, same);
        try (PDDocument pdf =
                Loader.loadPDF(there.get(report + "/pdf").response().body())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains(OTHER_CLINIC);
        }
        assertThat(there.get(report + "/fhir").text()).contains(OTHER_CLINIC);
        assertThat(here.get(sign(here, filed) + "/fhir").text())
                // A random one, since the first clinic has the same id and address in every installation.
                .containsPattern("\"system\": \"urn:uuid:\\w{8}-\\w{4}-4")
                .doesNotContain(FIRST_CLINIC);

        userOf(FIRST_CLINIC, OTHER_CLINIC)
                .api()
                .post("erasures/preview", erasure())
                .isProblem(409, "Name the clinic");
        assertThat(there.post("erasures", erasure()).string("id")).isEqualTo(theirs);
        there.post("erasures", erasure()).isProblem(404, "a clinic that you have not joined");
        assertThat(there.post("erasures/preview", erasure()).text()).contains("Not searched: " + FIRST_CLINIC);
        assertThat(there.get("audit-events?about=" + theirs).text()).contains("erased-patient");
        assertThat(shared.admin().get("audit-events?about=" + theirs).string("total"))
                .isEqualTo("0");
        assertThat(shared.admin().get("erasures").text()).doesNotContain(theirs);
    }

    @Test
    void specialistsAndCampaignsGetOnlyTheirOwnClinicsRecordings() throws Exception {
        String clinic = "Remote " + UUID.randomUUID();
        var physician = new Client(
                shared.portal().address(),
                shared.portal()
                        .succeed("user", "add", mrn, "--role", "physician,admin", "--clinic", clinic, "--token"));
        String recording = physician
                .upload(physician.addPatient("Remote"), "trachea", Synthesizer.breathing(3, 193))
                .string("id");
        physician.post("recordings/" + recording + "/questions", Map.of("text", "A wheeze?"));
        Specialist first = Specialist.join(shared, "first").onlyIn(clinic);
        Specialist second = Specialist.join(shared, "second").onlyIn(clinic, OTHER_CLINIC);
        Map<String, Object> plan = Map.of("name", clinic, "opinions", 2, "recordings", List.of(recording));

        assertThat(first.queue(recording)).containsOnlyKeys(recording);
        assertThat(first.api().get("questions").string("total")).isEqualTo("1");
        assertThat(Specialist.join(shared, "outside").queue(recording)).isEmpty();
        assertThat(shared.specialist().get("questions?limit=200").text()).doesNotContain(recording);
        shared.admin().post("campaigns", plan).isProblem(422, "does not exist");

        String campaign = "campaigns/" + physician.post("campaigns", plan).string("id");
        assertThat(shared.admin().get(campaign + "/recordings").string("total")).isEqualTo("0");
        first.submit(recording, region("wheeze", 1, 2));
        assertThat(physician.get("annotations/" + recording + "/opinions").string("standing"))
                .isEqualTo("waiting");
        shared.admin().post(campaign + "/close", Map.of());
        first.submit(recording, region("wheeze", 1, 2.5));
        assertThat(physician.get("annotations/" + recording + "/opinions").string("standing"))
                .as("a closed campaign's single opinion")
                .isEqualTo("waiting");

        second.submit(recording);
        assertThat(second.api()
                        .post("annotations/" + recording + "/adjudicate", Map.of())
                        .status())
                .as("a party adjudicates, since the impartial specialists are all in other clinics")
                .isEqualTo(200);
    }

    @Test
    void aUserOfTwoClinicsChoosesOneAndLosesItsPatientsOnLeavingIt() throws Exception {
        Specialist user = userOf(FIRST_CLINIC, OTHER_CLINIC);
        assertThat(user.api().post("patients", person).string("clinic")).isEqualTo(FIRST_CLINIC);
        there.post("patients", with("clinic", FIRST_CLINIC)).isProblem(422, "one of your clinics: " + OTHER_CLINIC);
        Tab tab = user.open(CHROMIUM);
        tab.page.navigate("/physician/patient-form");
        tab.fill("Record number", mrn);
        tab.fill("Family name", mrn);
        tab.fill("Birth date", "1931-03-04");
        tab.press("Save");
        tab.sees("Choose one of your clinics");
        tab.field("Clinic").selectOption(OTHER_CLINIC);
        tab.press("Save");
        tab.expect(".banner").containsText(OTHER_CLINIC);
        String patient = "patients/" + tab.page.url().replaceFirst(".*id=", "");
        assertThat(there.get(patient).status()).isEqualTo(200);
        user.api().put(patient, with("clinic", FIRST_CLINIC)).isProblem(422, "cannot be changed");

        Tab admin = shared.tabOf(CHROMIUM, "admin");
        admin.page.navigate(AccountRows.of(shared.portal()).pageOf(user.username()));
        admin.page.getByLabel(FIRST_CLINIC).uncheck();
        admin.page.getByLabel(OTHER_CLINIC).uncheck();
        admin.press("Save");
        admin.sees("An account needs at least one clinic.");
        admin.page.getByLabel(FIRST_CLINIC).check();
        admin.press("Save");
        admin.sees("The account is saved.");

        assertThat(tab.status("/api/v1/patients")).isEqualTo(401);
        user.api().get(patient).isProblem(404, "no such patient");
    }

    @Test
    void anUploadsKeyStaysUsedAfterLeavingItsClinic() throws Exception {
        Specialist user = userOf(OTHER_CLINIC);
        byte[] wav = Synthesizer.breathing(3, 1811).toWav();
        Supplier<Client.Reply> upload = () -> user.api()
                .send(user.api()
                        .api
                        .uploadRequest(
                                "patients/" + user.api().addPatient("Keyed") + "/recordings?site=trachea", "a.wav", wav)
                        .header("Idempotency-Key", "the same"));
        assertThat(upload.get().status()).isEqualTo(201);

        user.onlyIn(FIRST_CLINIC);

        upload.get().isProblem(422, "was used for another");
    }

    @Test
    void anAdministratorAddsCorrectsAndRemovesAClinic() throws Exception {
        Tab admin = shared.tabOf(CHROMIUM, "admin");
        admin.follow("Clinics");
        admin.fill("Name", " other  CLINIC");
        admin.press("Add clinic");
        admin.sees("Another clinic has the name " + OTHER_CLINIC);
        admin.fill("Name", "Ward <b>3</b>");
        admin.press("Add clinic");
        admin.sees("Ward <b>3</b> is added.");
        admin.isAccessible();
        admin.follow("Ward <b>3</b>");
        admin.fill("Name", "Ward 4");
        admin.fill("Record number system", "urn:oid:1.2.3.4");
        admin.fitsAPhone();
        admin.press("Save");
        admin.sees("The clinic is saved.");

        Specialist member = userOf("Ward 4");
        String patient = member.api().addPatient("Ward");
        String report = sign(member.api(), member.api().upload(patient, "trachea", Synthesizer.breathing(3, 194)));
        assertThat(member.api().get(report + "/fhir").text()).contains("urn:oid:1.2.3.4", "Ward 4");
        member.onlyIn(OTHER_CLINIC);
        admin.follow("Ward 4");
        admin.pressAndConfirm("Remove clinic");
        admin.sees("Ward 4 has or had patients");

        admin.follow("Cancel");
        admin.fill("Name", "Mistyped");
        admin.press("Add clinic");
        admin.follow("Mistyped");
        admin.pressAndConfirm("Remove clinic");
        admin.sees("Mistyped is removed.");
    }

    private Specialist userOf(String... clinics) throws Exception {
        return Specialist.join(shared, "member", "PHYSICIAN", "ADMIN").onlyIn(clinics);
    }

    private Map<String, String> with(String field, String value) {
        Map<String, String> changed = new HashMap<>(person);
        changed.put(field, value);
        return changed;
    }

    private Map<String, String> erasure() {
        return Map.of("mrn", mrn, "birthDate", "1931-03-04");
    }

    /** Returns the report's path. */
    private static String sign(Client physician, Client.Reply filed) {
        Map<String, Object> review = Map.of("revision", 0, "findings", Map.of(filed.string("id"), List.of("normal")));
        return "reports/"
                + physician
                        .post("exams/" + filed.string("examId") + "/reports", review)
                        .string("id");
    }
}
