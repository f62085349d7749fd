package org.auscult.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.auscult.clinic.report.ReportPdfTest;
import org.auscult.sound.synthetic.Synthesizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@OnSharedPortal
class ApiIT {

    private final SharedPortal shared;
    private final Client physician;

    ApiIT(SharedPortal shared) {
        this.shared = shared;
        this.physician = shared.physician();
    }

    @Test
    void onlyHealthNeedsNoAccount() {
        var nobody = new Client(shared.portal().address(), "wrong");

        assertThat(nobody.get("/health/ready").text()).contains("database", "UP");
        nobody.get("patients").isProblem(401, "token");
        assertThat(nobody.get("/physician/worklist").header("Location")).startsWith("/login");
    }

    @Test
    void theSessionCookieIsKeptFromScriptsAndOtherSites() {
        assertThat(physician.get("/login").header("Set-Cookie")).contains("HttpOnly", "SameSite=Lax");
    }

    @Test
    void onlyPhysiciansReadPatients() {
        Client.Reply recording =
                physician.upload(physician.addPatient("Roles"), "trachea", Synthesizer.breathing(3, 1));

        for (String path : List.of(
                "patients",
                "exams",
                "recordings/" + recording.string("id"),
                "recordings/" + recording.string("id") + "/original")) {
            shared.specialist().get(path).isProblem(403, "role");
            shared.admin().get(path).isProblem(403, "role");
        }
        shared.admin().get("sounds/" + recording.string("id") + "/audio").isProblem(403, "role");
    }

    @Test
    void badRequestsNameTheirCause() {
        Map<String, String> patient = Map.of("mrn", "TEST-twice", "familyName", "Twice", "birthDate", "1960-03-04");
        physician.post("patients", patient);

        physician.post("patients", patient).isProblem(409, "TEST-twice");
        physician
                .post("patients", Map.of("mrn", "TEST-2", "birthDate", "1960-03-04"))
                .isProblem(422, "family name");
        physician
                .post("patients", Map.of("mrn", "TEST-2", "familyName", "A", "birthDate", "04/03/1960"))
                .isProblem(422, "YYYY-MM-DD");
        physician
                .send(physician
                        .api
                        .request("patients")
                        .header("Content-Type", "application/json")
                        .POST(BodyPublishers.ofString("{")))
                .isProblem(400, "JSON");
        physician.get("exams?since=%2B999999999-01-01").isProblem(422, "year");
        physician.get("patients?limit=many").isProblem(400, "limit");
        physician.get("patients/" + UUID.randomUUID()).isProblem(404, "no such patient");
        physician.get("recordings/7").isProblem(404, "nothing");
    }

    @Test
    void searchIgnoresCaseAndAccentsAndPages() {
        String first = physician.addPatient("Żółć-Ångström");
        String second = physician.addPatient("Zolc Angstrom");

        JsonObject page =
                physician.get("patients?search=ANGSTROM%20zolc&limit=1").json();
        assertThat(page.get("total").getAsInt()).isEqualTo(2);
        assertThat(page.getAsJsonArray("items")).hasSize(1);
        assertThat(physician
                        .get("patients?search="
                                + physician.get("patients/" + first).string("mrn"))
                        .text())
                .contains(first)
                .doesNotContain(second);
        assertThat(physician
                        .get("patients/" + second)
                        .json()
                        .get("likelyDuplicates")
                        .getAsString())
                .isEqualTo(first);
    }

    @Test
    void aSignedReportNeverChangesButIsAmended() throws IOException {
        String patient = physician.addPatient("Before");
        Client.Reply recording = physician.upload(patient, "posterior-left", Synthesizer.wheezing(4, 1));
        String exam = "exams/" + recording.string("examId");
        String first = "reports/"
                + physician
                        .post(exam + "/reports", review(0, recording, "wheeze"))
                        .string("id");
        JsonObject signed = physician.get(first).json();

        physician.put(exam + "/review", review(1, recording, "normal")).isProblem(409, "Amend");
        physician
                .post("recordings/" + recording.string("id") + "/void", Map.of("reason", "Late"))
                .isProblem(409, "Amend");
        physician.put(
                "patients/" + patient,
                Map.of("mrn", "TEST-renamed", "familyName", "김 কীর্তি", "birthDate", "1960-03-04"));
        physician.post(exam + "/amend", Map.of("reason", "Heard again"));
        Map<String, Object> unprintable = new HashMap<>(review(1, recording, "crackle"));
        unprintable.put("note", "\uE000");
        physician.post(exam + "/reports", unprintable).isProblem(422, "U+E000");
        physician.post(exam + "/reports", review(0, recording, "crackle")).isProblem(409, "saved this review");
        String second = "reports/"
                + physician
                        .post(exam + "/reports", review(1, recording, "crackle"))
                        .string("id");

        signed.addProperty("replacedBy", physician.get(second).string("id"));
        assertThat(physician.get(first).json()).isEqualTo(signed);
        assertThat(physician.get(first + "/fhir").text())
                .contains("Before", "56018004", "entered-in-error")
                .doesNotContain("\"final\"");
        assertThat(ReportPdfTest.textOf(physician.get(first + "/pdf").response().body()))
                .contains("Before", "Wheeze", "Replaced by version 2");
        assertThat(physician.get(second + "/fhir").text()).contains("\"amended\"", "56018004", "entered-in-error");
        assertThat(ReportPdfTest.textOf(
                        physician.get(second + "/pdf").response().body()))
                .contains("김 কীর্তি", "Crackles", "Version 2 replaces", "Heard again")
                .doesNotContain("Replaced");
    }

    @Test
    void aReleaseNeedsConsentAndEndsWithIt() {
        String patient = physician.addPatient("Consent");
        Client.Reply recording = physician.upload(patient, "posterior-left", Synthesizer.breathing(4, 1));
        String release = "reports/"
                + physician
                        .post("exams/" + recording.string("examId") + "/reports", review(0, recording, "normal"))
                        .string("id")
                + "/release";

        physician.put(release, Map.of()).isProblem(409, "consent");
        physician.put("patients/" + patient + "/consent", Map.of());
        physician.put(release, Map.of());
        assertThat(physician.get(release).string("releasedBy")).isEqualTo("test-physician");
        physician.send(physician.api.request("patients/" + patient + "/consent").DELETE());
        physician.get(release).isProblem(404, "release");
    }

    @Test
    void theDescriptionSpellsValuesAsTheApiDoes() {
        Client.Reply description = physician.get("openapi.json");

        assertThat(description.json().getAsJsonObject("paths").keySet())
                .contains("/api/v1/patients/{id}/recordings", "/api/v1/reports/{id}/fhir");
        assertThat(description.text())
                .contains("\"posterior-left\"", "birthDate", "probabilities")
                .doesNotContain("POSTERIOR_LEFT");
    }

    @Test
    void aTakenPortAFolderInUseAndATakenNameAreExplained(@TempDir Path other) throws Exception {
        Portal portal = shared.portal();
        String data = portal.data().toString();

        assertRefused(
                Portal.run(
                        "serve",
                        "--data",
                        other.toString(),
                        "--port",
                        String.valueOf(portal.address().getPort())),
                "is taken");
        assertRefused(Portal.run("serve", "--data", data, "--port", String.valueOf(Portal.freePort())), "is in use");
        assertRefused(Portal.run("user", "add", "Test-Admin", "--role", "admin", "--data", data), "is taken");
    }

    private static void assertRefused(Portal.Outcome outcome, String cause) {
        assertThat(outcome.err()).contains(cause).doesNotContain("Exception");
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.status()).isOne();
    }

    private static Map<String, Object> review(int revision, Client.Reply recording, String finding) {
        return Map.of("revision", revision, "findings", Map.of(recording.string("id"), List.of(finding)));
    }
}
