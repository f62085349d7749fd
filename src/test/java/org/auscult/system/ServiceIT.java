package org.auscult.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.auscult.access.Role;
import org.junit.jupiter.api.Test;

/** A clinic without a record system: its list of patients, and its figures. */
@OnSharedPortal
class ServiceIT extends InOwnClinic {

    ServiceIT(SharedPortal shared) throws Exception {
        super(shared);
    }

    @Test
    void aListIsPreviewedAndAnImportCanBeRepeated() throws Exception {
        nurse.api().addPatient("Known");
        Tab tab = nurse.open(CHROMIUM);
        tab.follow("Patients");
        tab.sees("Known");
        tab.expect("#lookup-mrn").hasCount(0);
        tab.follow("Import a list");
        tab.page.waitForURL("**/patients-import");
        tab.field("File").setInputFiles(new FilePayload("list.csv", "text/csv", """
        mrn,family name,given name,birth date
        L-1,<b>Listed</b>,Lou,1990-01-02
        L-2,Known,Test,1960-03-04
        L-3,Undated,Uma,03/04/1960
        """.getBytes(StandardCharsets.UTF_8)));
        tab.sees("Refused: 1. Likely duplicate: 1. New: 1.");
        tab.sees("<b>Listed</b>, Lou");
        assertThat(nurse.api().get("patients").string("total")).isEqualTo("1");
        tab.isAccessible();
        tab.fitsAPhone();

        tab.page.route("**/patients/import*", route -> route.abort(), new Page.RouteOptions().setTimes(1));
        tab.press("Register 1 patient");
        tab.sees("The server cannot be reached");
        tab.forgive("ERR_FAILED");
        tab.press("Register 1 patient");
        tab.sees("Likely duplicate: 1. Registered: 1.");
        tab.field("Likely duplicates too").check();
        tab.press("Register 1 patient");
        tab.sees("Refused: 1. Registered: 1. Registered already: 1.");
        assertThat(nurse.api().get("patients").string("total")).isEqualTo("3");
    }

    @Test
    void theFiguresCountTheLeadsOwnClinicAndNameNoPatient() throws Exception {
        LocalDate day = LocalDate.now(ZoneId.systemDefault()).minusMonths(2).withDayOfMonth(1);
        signedAfter(10, "routine", day, Map.of("plan", "refer"));
        signedAfter(
                110,
                "routine",
                day,
                Map.of("plan", "review", "reviewOn", day.plusDays(7).toString()));
        signedAfter(5, "urgent", day, Map.of());
        String returned = "exams/" + heardAs(0.1).string("examId");
        nurse.api().post(returned + "/send", Map.of("urgency", "routine"));
        physician.api().post(returned + "/return", Map.of("site", "trachea", "reason", "Noise"));
        Specialist lead = Specialist.join(shared, "lead").onlyAs(Role.ADMIN).onlyIn(clinic);

        assertThat(lead.api().get("service-figures").text().lines().skip(1))
                .containsExactly(
                        clinic + "," + YearMonth.from(day.plusMonths(2)) + ",1,0,,,0,,,1,0,0,0",
                        clinic + "," + YearMonth.from(day) + ",3,2,60,100,1,5,5,0,1,1,0");
        Tab tab = lead.open(CHROMIUM);
        tab.follow("Service");
        tab.sees("90% within 1 h 40 min, of 2");
        assertThat(tab.page.content()).doesNotContain("Heard");
        tab.isAccessible();
        tab.fitsAPhone();
    }

    private void signedAfter(int minutes, String urgency, LocalDate day, Map<String, Object> plan) throws Exception {
        Client.Reply filed = heardAs(0.1);
        String exam = "exams/" + filed.string("examId");
        nurse.api().put(exam + "/presentation", Map.of("recordedOn", day.toString()));
        nurse.api().post(exam + "/send", Map.of("urgency", urgency));
        Map<String, Object> review = new HashMap<>(plan);
        review.put("findings", Map.of(filed.string("id"), List.of("normal")));
        String signedAt = physician
                .api()
                .get("reports/"
                        + physician.api().post(exam + "/reports", review).string("id"))
                .string("signedAt");
        rows.execute("update exam set sent_at = '%s' where id = '%s'"
                .formatted(Instant.parse(signedAt).minusSeconds(60L * minutes), filed.string("examId")));
    }
}
