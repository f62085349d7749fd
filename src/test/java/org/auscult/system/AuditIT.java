package org.auscult.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.AuditChain;
import org.auscult.access.audit.AuditEvent;
import org.auscult.access.audit.Topic;
import org.auscult.base.JsonCodec;
import org.auscult.sound.synthetic.Synthesizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@OnSharedPortal
class AuditIT {
    @RegisterExtension
    static final Chromium CHROMIUM = new Chromium();

    private final SharedPortal shared;
    private final Client physician;

    AuditIT(SharedPortal shared) {
        this.shared = shared;
        this.physician = shared.physician();
    }

    @Test
    void tellsWhoDidWhatToAPatientWithoutNamingThem() throws IOException {
        String patient = physician.addPatient("Audited");
        Client.Reply filed = physician.upload(patient, "trachea", Synthesizer.breathing(3, 81));
        String recording = filed.string("id");
        shared.specialist().get("sounds/" + recording + "/audio");
        shared.specialist().get("sounds/" + recording + "/spectrogram");
        physician.get("recordings/" + recording + "/original");
        physician.post("recordings/" + recording + "/void", Map.of()).isProblem(422, "reason");
        String report = physician
                .post(
                        "exams/" + filed.string("examId") + "/reports",
                        Map.of("revision", 0, "findings", Map.of(recording, List.of("normal"))))
                .string("id");
        physician.get("reports/" + report + "/pdf");
        physician.put("patients/" + patient + "/consent", Map.of());
        String mrn = physician.delete("patients/" + patient + "/consent").string("mrn");

        assertThat(events("about=" + mrn).reversed())
                .filteredOn(event -> event.act().topic() != Topic.VIEW)
                .extracting(event -> event.actor() + " " + event.act())
                .containsExactly(
                        "test-physician REGISTERED_PATIENT",
                        "test-physician OPENED_EXAM",
                        "test-physician FILED_RECORDING",
                        "test-specialist LOADED_FOR_PLAYBACK",
                        "test-physician DOWNLOADED_ORIGINAL",
                        "test-physician SIGNED_REPORT",
                        "test-physician EXPORTED_REPORT",
                        "test-physician RECORDED_CONSENT",
                        "test-physician WITHDREW_CONSENT");
        assertThat(events("about=" + patient + "&until="
                        + LocalDate.now(ZoneId.systemDefault()).minusDays(2)))
                .isEmpty();

        shared.tabOf(CHROMIUM, "physician").page.navigate("/physician/exam?id=" + filed.string("examId"));
        Tab admin = shared.tabOf(CHROMIUM, "admin");
        admin.follow("Audit");
        admin.fill("Record number or id", mrn);
        admin.fill("User name", "Demo-Physician");
        admin.field("Kind").selectOption("View");
        admin.press("Search");
        admin.expect("tbody tr:not(:has-text('demo-physician'))").hasCount(0);
        admin.sees("Viewed exam");
        assertThat(admin.page.content()).doesNotContain("Audited");
        admin.isAccessible();
    }

    @Test
    void findsWhatItsTableShowsAndTellsASlipFromNoEvents() throws Exception {
        String patient = physician.addPatient("Searched");
        String shortId = patient.substring(0, 8);
        assertThat(events("about=" + shortId)).isNotEmpty().isEqualTo(events("about=" + patient));
        String guessed = Specialist.join(shared, "guessed").username();
        Tab admin = CHROMIUM.open(shared.portal().address());
        admin.page.navigate("/");
        admin.tryPassword(guessed, "a wrong guess");
        assertThat(events("actor=" + guessed)).extracting(AuditEvent::act).containsExactly(Act.LOGIN_FAILED);

        admin.logIn("demo-admin", SharedPortal.passwordOf(shared.portal(), "admin"));
        admin.follow("Audit");
        admin.fill("Record number or id", "TEST-mistyped");
        admin.press("Search");
        admin.sees("No patient has the record number \"TEST-mistyped\"");
        admin.fill("Record number or id", shortId);
        admin.fill("User name", "nobody-at-all");
        admin.press("Search");
        admin.sees("No account has the user name");
        admin.fill("User name", guessed);
        admin.press("Search");
        admin.sees("No event matches.");

        admin.follow("Erase a patient");
        admin.button("Look up").waitFor();
        admin.page.goBack();
        admin.sees("No event matches.");
        admin.expect("[id$=about]").hasValue(shortId);
    }

    @Test
    void recordsRefusalsOfPagesAndCallsWithoutTheirQueries() throws Exception {
        Specialist specialist = Specialist.join(shared, "curious");
        specialist.api().get("patients?search=Secret").isProblem(403, "role");
        assertThat(specialist.visit().get("/admin/audit").status()).isEqualTo(403);

        assertThat(events("topic=refusal&actor=" + specialist.username()))
                .extracting(AuditEvent::detail)
                .containsExactly("/admin/audit", "/api/v1/patients");
    }

    @Test
    void theChainStaysWholeUnderParallelRequestsAndShowsEveryKindOfTampering() throws Exception {
        try (var threads = Executors.newFixedThreadPool(8)) {
            IntStream.range(0, 40).forEach(i -> threads.execute(() -> physician.addPatient("Parallel")));
        }
        Portal.Outcome verified =
                Portal.run("audit", "verify", "--data", shared.portal().data().toString());
        assertThat(verified.status()).as(verified.err()).isZero();
        String head = verified.out().strip().replaceFirst(".* ", "");
        String fifth = "(select event_id from audit_seal where number = 5)";

        assertThat(after("select", head)).isInstanceOf(AuditChain.Whole.class);
        assertThat(after("update audit_event set actor = 'other' where id = " + fifth, null))
                .isEqualTo(new AuditChain.Broken("Event 5 was changed."));
        assertThat(after("update audit_event set act = 'NOTHING' where id = " + fifth, null))
                .isEqualTo(new AuditChain.Broken("Event 5 was changed."));
        assertThat(after("delete from audit_event where id = " + fifth, null))
                .isEqualTo(new AuditChain.Broken("Event 5 was removed."));
        assertThat(after("delete from audit_seal where number = 5", null))
                .asString()
                .contains("outside the chain");
        assertThat(after(
                        "with cut as (delete from audit_seal where number > 5 returning event_id) delete from audit_event where id in (table cut)",
                        head))
                .asString()
                .contains("cut short");
        try (Connection connection = DriverManager.getConnection(shared.portal().databaseUrl())) {
            assertThatThrownBy(() -> connection.createStatement().execute("delete from audit_seal"))
                    .hasMessageContaining("only grows");
        }
    }

    /** As the database's owner could, with the triggers off. The check ends in a rollback. */
    private AuditChain.Finding after(String tampering, String head) throws IOException, SQLException {
        try (Connection connection = DriverManager.getConnection(shared.portal().databaseUrl());
                Statement sql = connection.createStatement()) {
            connection.setAutoCommit(false);
            sql.execute("set local session_replication_role = replica");
            sql.execute(tampering);
            return AuditChain.verify(connection, head);
        }
    }

    private List<AuditEvent> events(String query) {
        return List.of(JsonCodec.GSON.fromJson(
                shared.admin().get("audit-events?" + query).json().get("items"), AuditEvent[].class));
    }
}
