package org.auscult.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.auscult.access.Role;
import org.auscult.exchange.fhir.HospitalServer;
import org.auscult.sound.synthetic.Synthesizer;
import org.hl7.fhir.r4.model.DateType;
import org.hl7.fhir.r4.model.DiagnosticReport;
import org.hl7.fhir.r4.model.DocumentReference;
import org.hl7.fhir.r4.model.Observation;
import org.hl7.fhir.r4.model.Patient;
import org.hl7.fhir.r4.model.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Patients come from the hospital's record system, and reports go to it. */
@OnSharedPortal
class RecordSystemIT {

    @RegisterExtension
    static final Chromium CHROMIUM = new Chromium();

    private static final String CLINIC = "Connected ward";

    private final SharedPortal shared;
    private final HospitalServer hospital;
    private final Rows rows;
    private final Specialist physician;
    private final Specialist admin;

    RecordSystemIT(SharedPortal shared) throws Exception {
        this.shared = shared;
        hospital = shared.receivers().hospital;
        rows = Rows.of(shared.portal());
        rows.execute("insert into clinic values ('%s', 0, '%s', true, null, now()) on conflict do nothing"
                .formatted(Receivers.CONNECTED_CLINIC, CLINIC));
        physician = Specialist.join(shared, "ward").onlyAs(Role.PHYSICIAN).onlyIn(CLINIC);
        admin = Specialist.join(shared, "lead").onlyAs(Role.ADMIN).onlyIn(CLINIC);
    }

    @Test
    void theServerHoldsOneRightRecordAfterASignatureAnAmendmentAndARetraction() throws Exception {
        hospital.validate();
        Patient patient = hospital.add("RS-1", "Fetched", "1960-03-04");
        Client.Reply filed = examOf("RS-1");
        String exam = "exams/" + filed.string("examId");

        hospital.transactionFaults.add(hospital.loseTheAnswer());
        String first = sign(filed, "wheeze", "crackle");
        awaitArrival(exam, "delivered");
        assertThat(heldFor(patient))
                .containsExactlyInAnyOrder("report final", "document final", "Wheeze final", "Crackles final");
        assertThat(pdfFor(patient))
                .isEqualTo(physician
                        .api()
                        .get("reports/" + first + "/pdf")
                        .response()
                        .body());

        physician.api().post(exam + "/amend", Map.of("reason", "Listened again"));
        String second = sign(filed, "wheeze");
        awaitArrival(exam, "delivered");
        assertThat(heldFor(patient))
                .containsExactlyInAnyOrder(
                        "report amended", "document amended", "Wheeze final", "Crackles entered-in-error");
        assertThat(pdfFor(patient))
                .isEqualTo(physician
                        .api()
                        .get("reports/" + second + "/pdf")
                        .response()
                        .body());

        physician.api().post("reports/" + first + "/retract", Map.of("reason", "Replaced anyway"));
        assertThat(physician.api().get(exam + "/delivery").string("text"))
                .startsWith("Version 2 of the report has arrived");
        physician.api().post("reports/" + second + "/retract", Map.of("reason", "Wrong patient"));
        awaitArrival(exam, "delivered");
        assertThat(heldFor(patient)).hasSize(4).allMatch(held -> held.endsWith(" entered-in-error"));
    }

    @Test
    void aRefusalHoldsBackTheAmendmentUntilTheAdministratorSendsItAgain() throws Exception {
        Patient patient = hospital.add("RS-2", "Unwanted", "1960-03-04");
        Client.Reply filed = examOf("RS-2");
        String exam = "exams/" + filed.string("examId");
        patient.setBirthDateElement(new DateType("1961-03-04"));
        hospital.statuses.clear();

        sign(filed, "wheeze");
        awaitArrival(exam, "failed");
        physician.api().post(exam + "/amend", Map.of("reason", "Listened again"));
        sign(filed, "normal");
        Tab doctor = physician.open(CHROMIUM);
        doctor.page.navigate("/physician/exam?id=" + filed.string("examId"));
        doctor.sees("Version 2 of the report has not arrived in the record system. An administrator");
        Tab tab = admin.open(CHROMIUM);
        tab.follow("1 undelivered");
        tab.sees("has another birth date");
        assertThat(admin.api().get("service-figures").text().strip()).endsWith(",1");

        patient.setBirthDateElement(new DateType("1960-03-04"));
        hospital.transactionFaults.add(HospitalServer.refusal(422, "The chart of Unwanted, RS-2, is locked"));
        tab.press("Send again");
        rows.awaitNumber("select count(*) from delivery where cause like '%is locked' and cause !~ 'Unwanted|RS-2'", 1);
        assertThat(heldFor(patient)).isEmpty();
        tab.page.reload();
        tab.press("Send again");
        doctor.sees("Version 2 of the report has arrived");
        assertThat(hospital.statuses).containsExactly("final", "amended");

        tab.follow("Record system");
        hospital.faults.addAll(Collections.nCopies(2, HospitalServer.answer(401, "")));
        tab.press("Test the connection");
        tab.sees("asks for credentials, and none are set");
        tab.press("Test the connection");
        tab.sees("says that it takes reports");
        tab.isAccessible();
        tab.fitsAPhone();
    }

    @Test
    void aScannedNumberIsConfirmedOnceAndCanBeTypedWhenTheServerIsAway() throws Exception {
        Patient patient = hospital.add("RS-3", "Scanned", "1975");
        hospital.add("RS-3", "Namesake", "2001-02-03");
        Tab tab = physician.open(CHROMIUM);
        tab.follow("Patients");
        tab.fill("Type or scan a record number", "RS-3");
        tab.field("Type or scan a record number").press("Enter");
        tab.sees("2 patients have this number");
        tab.isAccessible();
        tab.fitsAPhone();
        tab.button("Register this patient").first().click();
        tab.sees("Give the whole date, within 1975");
        tab.fill("Birth date", "1975-06-07");
        tab.loseTheNextAnswer();
        tab.button("Register this patient").first().click();
        tab.sees("The server did not answer");
        tab.forgive("ERR_FAILED");
        tab.button("Register this patient").first().click();
        tab.page.waitForURL("**/patient?id=*");
        String page = tab.page.url();
        tab.page.navigate("/physician/patients-lookup?mrn=rs-3");
        assertThat(tab.page.url()).isEqualTo(page);

        fetch("RS-3").isProblem(409, "2 patients");
        physician
                .api()
                .post("patients/fetch", Map.of("mrn", "RS-3", "birthDate", "2001-02-03"))
                .isProblem(409, "another name and birth date");
        patient.setActive(false)
                .addLink()
                .setType(Patient.LinkType.REPLACEDBY)
                .setOther(new Reference("Patient/"
                        + hospital.add("RS-4", "Married", "1975-06-07").getIdPart()));
        Client.Reply merged = physician.api().post("patients/fetch", Map.of("mrn", "RS-3", "birthDate", "1975-06-07"));
        assertThat(page).endsWith(merged.string("id"));
        assertThat(merged.text())
                .contains("RS-4", "Married")
                .isEqualTo(fetch("RS-4").text());
        fetch("RS-5").isProblem(404, "no patient with this record number");
        shared.physician().post("patients/fetch", Map.of("mrn", "RS-4")).isProblem(404, "not connected");
        hospital.faults.add(HospitalServer.answer(503, ""));
        fetch("RS-4").isProblem(502, "answered 503");

        hospital.faults.add(hospital.hang());
        tab.page.navigate("/physician/patients-lookup?mrn=RS-5");
        tab.sees("The record system did not answer");
        tab.follow("Type the details instead");
        assertThat(tab.field("Record number").inputValue()).isEqualTo("RS-5");
    }

    @Test
    void aLinkFromTheRecordSystemKeepsItsNumberThroughTheLogin() throws Exception {
        hospital.add("26/1.7", "Linked", "1980-01-02");
        Tab tab = CHROMIUM.open(shared.portal().address());

        tab.page.navigate("/physician/patients-lookup?mrn=26%2F1.7");
        tab.tryPassword(physician.username(), SharedPortal.passwordOf(shared.portal(), "specialist"));

        tab.sees("Linked");
    }

    @Test
    void aConfirmationOutlastsASecondTabAndAnEndedLogin() throws Exception {
        hospital.add("RS-8", "Twice", "1980-01-02");
        Tab first = physician.open(CHROMIUM);
        Tab second = physician.open(CHROMIUM);
        first.page.navigate("/physician/patients-lookup?mrn=RS-8");
        second.page.navigate("/physician/patients-lookup?mrn=RS-8");

        first.page.context().clearCookies();
        first.button("Register this patient").click();
        first.sees("Your login had ended");
        first.tryPassword(physician.username(), SharedPortal.passwordOf(shared.portal(), "specialist"));
        first.button("Register this patient").click();
        first.page.waitForURL("**/patient?id=*");
        second.button("Register this patient").click();
        second.page.waitForURL("**/patient?id=*");

        assertThat(second.page.url()).isEqualTo(first.page.url());
    }

    private Client.Reply fetch(String mrn) {
        return physician.api().post("patients/fetch", Map.of("mrn", mrn));
    }

    private Client.Reply examOf(String mrn) {
        Client.Reply filed =
                physician.api().upload(fetch(mrn).string("id"), "trachea", Synthesizer.breathing(3, mrn.hashCode()));
        physician.api().awaitAnalysis(filed.string("id"));
        return filed;
    }

    private String sign(Client.Reply filed, String... findings) {
        String exam = "exams/" + filed.string("examId");
        return physician
                .api()
                .post(
                        exam + "/reports",
                        Map.of(
                                "revision",
                                physician
                                        .api()
                                        .get(exam + "/review")
                                        .json()
                                        .get("revision")
                                        .getAsInt(),
                                "findings",
                                Map.of(filed.string("id"), List.of(findings))))
                .string("id");
    }

    private void awaitArrival(String exam, String state) throws Exception {
        String reached = await().atMost(Portal.PATIENCE)
                .until(() -> physician.api().get(exam + "/delivery").string("state"), now -> !now.equals("waiting"));
        assertThat(reached)
                .as("%s", rows.texts("select cause from delivery where channel = 'fhir'"))
                .isEqualTo(state);
    }

    private List<String> heldFor(Patient patient) {
        return Stream.of(
                        hospital.heldFor(patient, DiagnosticReport.class).stream()
                                .map(report -> "report " + report.getStatus().toCode()),
                        hospital.heldFor(patient, DocumentReference.class).stream()
                                .map(document ->
                                        "document " + document.getDocStatus().toCode()),
                        hospital.heldFor(patient, Observation.class).stream()
                                .map(finding ->
                                        finding.getValueCodeableConcept().getText() + " "
                                                + finding.getStatus().toCode()))
                .flatMap(held -> held)
                .toList();
    }

    private byte[] pdfFor(Patient patient) {
        return hospital.heldFor(patient, DocumentReference.class)
                .getFirst()
                .getContentFirstRep()
                .getAttachment()
                .getData();
    }
}
