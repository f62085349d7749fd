package org.auscult.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.auscult.sound.synthetic.Synthesizer;
import org.auscult.sound.synthetic.SyntheticHeart;
import org.junit.jupiter.api.Test;

/** The hand-over in three browsers at once. */
@OnSharedPortal
class HandOverPagesIT extends InOwnClinic {

    HandOverPagesIT(SharedPortal shared) throws Exception {
        super(shared);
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
    void anOpenExamFollowsAColleagueAndKeepsWhatIsBeingTyped() throws Exception {
        Client.Reply filed = heardAs(0.1);
        String noted = "exams/" + filed.string("examId") + "/presentation";
        String patient = filed.string("patientId");
        nurse.api().put(noted, Map.of("vitalSigns", Map.of("oxygenSaturation", 98), "version", 0));
        Tab tab = physician.open(CHROMIUM);
        tab.page.navigate("/physician/exam?id=" + filed.string("examId"));
        tab.sees("SpO2 98%");

        nurse.api().put(noted, Map.of("vitalSigns", Map.of("oxygenSaturation", 86), "version", 1));
        nurse.api()
                .put("patients/" + patient, Map.of("mrn", "NEW-2", "familyName", "Renamed", "birthDate", "1960-03-04"));
        poll(tab);
        tab.expect(".banner").containsText("Renamed");
        tab.page.locator("#presentation summary:has-text('SpO2 86%')").click();
        tab.expect("#presentation [inputmode] >> nth=0").hasValue("86");

        tab.fill("Complaint", "Half typed");
        nurse.api().put(noted, Map.of("vitalSigns", Map.of("oxygenSaturation", 84), "version", 2));
        poll(tab);
        tab.sees("SpO2 84%");
        nurse.api().upload(patient, "mitral", Synthesizer.heartbeat(3, 44));
        poll(tab);
        tab.expect("#takes .take").hasCount(2);
        assertThat(tab.field("Complaint").inputValue()).isEqualTo("Half typed");
        tab.press("Save");
        tab.sees("Someone else changed");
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
}
