package org.auscult.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Collections;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import org.auscult.clinic.Examples;
import org.auscult.clinic.report.ReportPdfTest;
import org.auscult.sound.synthetic.Synthesizer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The physician's paths through the pages. */
@OnSharedPortal
class ConsultationIT {

    @RegisterExtension
    static final Chromium CHROMIUM = new Chromium();

    private final SharedPortal shared;
    private Tab tab;

    ConsultationIT(SharedPortal shared) {
        this.shared = shared;
    }

    @BeforeEach
    void logIn() throws IOException {
        tab = shared.tabOf(CHROMIUM, "physician");
    }

    @Test
    void aNormalExamIsHeardAndSignedInFiveClicks() throws Exception {
        String patient = shared.physician().addPatient("Nörmal");
        shared.examWith(patient, "posterior-left", Synthesizer.breathing(3, 11), Examples.lungs(0.1, 0.1));
        shared.examWith(patient, "posterior-right", Synthesizer.breathing(3, 12), Examples.lungs(0.1, 0.1));
        tab.field("Name or record number").pressSequentially("NORMAL test-");
        tab.expect(".row-link").hasCount(1);
        tab.isAccessible();

        tab.follow("Nörmal");
        tab.press("Accept suggestions");
        tab.sees("Normal is filled in only for a recording that you have played.");
        tab.press("Play all positions");
        tab.expect("#take-title").hasText("Right posterior");
        tab.button("Play all positions").waitFor();
        tab.isAccessible();
        tab.expect("#review input:checked").hasCount(0);
        tab.press("Accept suggestions");
        tab.press("Sign report…");
        tab.expect("#sign").containsText("Right posterior");
        tab.expect("#sign .notice").hasCount(0);
        tab.press("Sign as Demo physician");

        Download pdf = tab.page.waitForDownload(() -> tab.follow("Download PDF"));
        assertThat(ReportPdfTest.textOf(Files.readAllBytes(pdf.path())))
                .contains("Nörmal, Test", "Left posterior Normal", "Right posterior Normal", "by Demo physician");
        tab.isAccessible();
    }

    @Test
    void aFindingIsCorrectedSignedReleasedAndAmended() throws Exception {
        String patient = shared.physician().addPatient("Corrected");
        String exam =
                shared.examWith(patient, "posterior-left", Synthesizer.crackling(4, 13), Examples.lungs(0.1, 0.9));
        tab.page.navigate("/physician/patient?id=" + patient);
        tab.press("Record consent");
        tab.sees("Recorded by Demo physician");
        tab.page.navigate(exam);

        tab.finding("Left posterior", "Crackles").check();
        tab.expect("[data-site=posterior-left]").hasAttribute("title", "Left posterior: Crackles");
        tab.field("Pneumonia").check();
        tab.fill("Note", "Fever <39 °C>");
        tab.press("Sign report…");
        tab.expect("#sign").containsText("Fever <39 °C>");
        tab.press("Sign as Demo physician");
        tab.expect("#reports").containsText(Pattern.compile("Crackles\\s+Diagnoses\\s+Pneumonia"));
        tab.press("Release as a training label");
        tab.sees("Released as a training label by Demo physician");

        tab.press("Amend");
        tab.fill("Reason (printed on the amended report)", "Also wheezes");
        tab.press("Amend the report");
        tab.sees("Reopened for amendment");
        tab.finding("Left posterior", "Wheeze").check();
        tab.press("Sign report…");
        tab.press("Sign as Demo physician");
        tab.expect("#reports").containsText(Pattern.compile("version 2[^$]+Wheeze, Crackles[^$]+Version 1"));
        tab.follow("Corrected");
        tab.expect("#history").containsText("Pneumonia: wheeze, crackles");
    }

    @Test
    void anAbstentionSaysWhyAndLeavesTheFindingToThePhysician() throws Exception {
        tab.page.navigate(shared.examWith(
                shared.physician().addPatient("Unsure"),
                "trachea",
                Synthesizer.breathing(3, 14),
                Examples.abstention()));

        tab.sees("The networks disagree.");
        tab.expect("[data-task=lung-disease] [data-class=copd]").isHidden();
        tab.press("Sign report…");
        tab.sees("Trachea: choose a finding before you sign.");
    }

    @Test
    void theStartersGroupsOfDiseasesWaitInTheResearchPanel() {
        Client.Reply filed = shared.physician()
                .upload(shared.physician().addPatient("Grouped"), "posterior-left", Synthesizer.wheezing(9, 17));
        shared.physician().awaitAnalysis(filed.string("id"));

        tab.page.navigate("/physician/exam?id=" + filed.string("examId"));

        tab.expect("#overall .research .headline").isHidden();
        tab.page.locator("#overall .research > summary").click();
        tab.expect("#overall .research .headline")
                .hasText(Pattern.compile("^Obstructive \\d+%, \\w+ \\d+%, \\w+ \\d+%$"));
        tab.expect("#overall .research .headline").isVisible();
        tab.expect("#overall .research p:has-text('Asthma')").isHidden();
    }

    @Test
    void twoEditorsLoseNothingSilently() throws Exception {
        String exam = shared.examWith(
                shared.physician().addPatient("Rivals"),
                "trachea",
                Synthesizer.breathing(3, 15),
                Examples.lungs(0.1, 0.1));
        Tab other = shared.tabOf(CHROMIUM, "physician");
        tab.page.navigate(exam);
        other.page.navigate(exam);

        other.fill("Note", "Theirs");
        other.sees("Draft saved");
        tab.fill("Note", "Mine");

        tab.sees("Your version has not been saved");
        tab.expect(".rival").containsText("Theirs");
        tab.expect("#review textarea").hasValue("Mine");
        tab.isAccessible();
        tab.fill("Note", "Theirs and mine");
        tab.press("Replace it with mine");
        tab.sees("Draft saved");
        other.page.reload();
        other.expect("#review textarea").hasValue("Theirs and mine");
    }

    @Test
    void aSpecialistAnswersWithoutSeeingTheName() throws Exception {
        tab.page.navigate(shared.examWith(
                shared.physician().addPatient("Confidential"),
                "trachea",
                Synthesizer.wheezing(3, 16),
                Examples.lungs(0.9, 0.1)));
        tab.press("Ask a specialist");
        tab.page.getByLabel("Your question").fill("Stridor?");
        tab.page.locator("#prompt button[type=submit]").click();
        tab.sees("Awaiting specialist");

        Tab specialist = shared.tabOf(CHROMIUM, "specialist");
        specialist.sees("Stridor?");
        specialist.awaitViewer();
        assertThat(specialist.page.content()).doesNotContain("Confidential", "TEST-");
        specialist.isAccessible();
        specialist.fill("Your answer", "No, a wheeze.");
        specialist.press("Send answer");
        specialist.sees("No question is waiting");

        shared.physician().post("patients/" + shared.physician().addPatient("Confidential") + "/exams", Map.of());
        tab.page.navigate("/");
        tab.field("Show").selectOption("Answered by a specialist");
        tab.expect(".row-link:has-text('Confidential')").hasCount(1);
        tab.follow("Confidential");
        tab.sees("No, a wheeze.");
    }

    @Test
    void theWorklistPagesAndANewSearchStartsAtItsTop() {
        for (int i = 0; i < 22; i++) {
            shared.physician().post("patients/" + shared.physician().addPatient("Queueing") + "/exams", Map.of());
        }
        tab.page.reload();
        tab.page.locator(".ui-paginator-next").click();
        tab.expect(".ui-paginator-page.ui-state-active").hasText("2");

        tab.field("Name or record number").pressSequentially("queueing");

        tab.expect(".row-link")
                .hasText(Collections.nCopies(20, "Queueing, Test").toArray(String[]::new));
        tab.expect(".ui-paginator-page.ui-state-active").hasText("1");
        tab.isAccessible();
    }

    @Test
    void aLikelyDuplicateIsShownBeforeItIsSaved() {
        shared.physician().addPatient("Doppelgänger");
        tab.follow("New patient");
        tab.fill("Record number", "TEST-double");
        tab.fill("Family name", "Doppelganger");
        tab.fill("Given name", "Test");
        tab.fill("Birth date", "1960-03-04");
        tab.press("Save");

        tab.sees("may already be registered");
        tab.isAccessible();
        tab.press("Save as a different person");
        tab.sees("This may be the same person as");
    }

    @Test
    void anAdministratorInvitesAPhysicianButSeesNoPatient() throws IOException {
        Tab admin = shared.tabOf(CHROMIUM, "admin");
        admin.fill("User name", "invited");
        admin.field("Clinic").selectOption(SharedPortal.FIRST_CLINIC);
        admin.press("Add account");
        String link = admin.page.locator("#link").textContent();
        admin.isAccessible();
        assertThat(admin.page.navigate("/physician/worklist").status()).isEqualTo(403);
        admin.sees("Not for your role");
        admin.forgive("403");

        tab.press("Log out");
        tab.button("Log in").waitFor();
        tab.page.navigate(link);
        tab.fill("Password", "a password for the test");
        tab.fill("Repeat it", "a password for the test");
        tab.press("Save");
        tab.sees("Your account is ready");
        tab.fill("User name", "invited");
        tab.fill("Password", "not the password");
        tab.press("Log in");
        tab.sees("The user name or password is wrong.");
        tab.logIn("Invited", "a password for the test");
        assertThat(tab.page.navigate("/physician/exam?id=" + UUID.randomUUID()).status())
                .isEqualTo(404);
        tab.forgive("404");
    }
}
