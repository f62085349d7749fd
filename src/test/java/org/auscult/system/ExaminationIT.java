package org.auscult.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.auscult.clinic.Examples;
import org.auscult.learn.analysis.Analysis;
import org.auscult.learn.analysis.Measurements;
import org.auscult.sound.Sound;
import org.auscult.sound.synthetic.Synthesizer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What an exam holds besides its sounds, and how exams are found and compared. */
@OnSharedPortal
class ExaminationIT {

    @RegisterExtension
    static final Chromium CHROMIUM = new Chromium();

    private final SharedPortal shared;
    private final Client physician;
    private Tab tab;

    ExaminationIT(SharedPortal shared) {
        this.shared = shared;
        this.physician = shared.physician();
    }

    @BeforeEach
    void logIn() throws IOException {
        tab = shared.tabOf(CHROMIUM, "physician");
    }

    @Test
    void vitalSignsAreCheckedAndReachTheListsAndTheSpecialist() {
        String patient = physician.addPatient("Febrile");
        String exam = physician.post("patients/" + patient + "/exams", Map.of()).string("id");
        tab.page.navigate("/physician/exam?id=" + exam);
        tab.fill("Complaint", "Febrile has a <b>cough</b>");
        tab.fill("Recorded on", "2020-03-03");
        tab.fill("SpO2 (%)", "930");
        tab.fill("Temperature (°C)", "33,5");
        tab.press("Sign report…");
        tab.sees("These changes are not saved yet.");
        tab.press("Save");
        tab.sees("SpO2 must be from 20% to 100%.");
        tab.fill("SpO2 (%)", "93");
        tab.press("Save");
        tab.sees("Temperature 33.5 °C is unusual for this patient.");
        tab.isAccessible();
        physician.put("exams/" + exam + "/presentation", Map.of("complaint", "A colleague's"));
        tab.press("Save");
        tab.sees("Someone else changed");
        tab.expect("#presentation summary").containsText("A colleague's");
        tab.press("Save");

        tab.expect("#presentation summary").containsText("Febrile has a <b>cough</b> · SpO2 93% · T 33.5 °C");
        tab.expect(".banner").containsText("Exam of 3 Mar 2020, aged 59 years");
        assertThat(physician.get("exams/" + exam).json().getAsJsonArray("warnings"))
                .hasSize(1);
        tab.chooseFiles(new FilePayload(
                "RLL.wav", "audio/wav", Synthesizer.crackling(3, 51).toWav()));
        tab.press("Upload 1 file");
        tab.expect("#take-title").hasText("Right posterior lower");
        physician.post(
                "recordings/" + tab.page.locator(".take").getAttribute("data-id") + "/questions",
                Map.of("text", "Crackles?"));
        assertThat(shared.specialist().get("questions?limit=200").text())
                .contains("[patient] has a <b>cough</b>", "\"age\":\"59 years\"", "\"oxygenSaturation\":93");

        assertThat(physician
                        .upload(patient, "trachea", Synthesizer.breathing(3, 52))
                        .string("examId"))
                .as("today's upload does not join an exam of another day")
                .isNotEqualTo(exam);
        tab.page.setViewportSize(390, 844);
        tab.page.navigate("/physician/patient?id=" + patient);
        tab.expect("#history tbody tr:last-child").containsText("SpO2 93%");
        tab.fitsItsWindow();
    }

    @Test
    void twoRoundsAreComparedPositionByPositionAtOneScale() throws Exception {
        String patient = physician.addPatient("Treated");
        Sound wheezing = Synthesizer.wheezing(3, 53);
        float[] faint = wheezing.samples().clone();
        for (int i = 0; i < faint.length; i++) {
            faint[i] /= 8;
        }
        shared.examWith(patient, "lateral-left&tag=before", wheezing, measured(0.9, 44, 0.31));
        shared.examWith(patient, "trachea&tag=before", Synthesizer.breathing(3, 54), Examples.lungs(0.1, 0.1));
        tab.page.navigate(shared.examWith(
                patient, "lateral-left&tag=after", new Sound(faint, wheezing.rate()), measured(0.2, 28, 0)));
        tab.follow("Before and after");

        tab.expect(".rounds tbody th").hasText(new String[] {"Trachea", "Left lateral"});
        tab.expect(".rounds tbody:first-of-type tr:last-child").containsText("Not recorded");
        tab.expect(".rounds tbody:last-of-type [data-label]:not([data-label^=Models])")
                .hasText(new String[] {"31%", "44 breaths/min", "28 breaths/min"});
        tab.expect("compared-sound[data-scale]").hasCount(3);
        List<?> scales =
                (List<?>) tab.page.locator("compared-sound").evaluateAll("all => all.map(one => one.dataset.scale)");
        assertThat(Set.copyOf(scales)).hasSize(1);
        tab.isAccessible();
        tab.page.setViewportSize(390, 844);
        tab.fitsItsWindow();

        tab.page.locator(".rounds tbody:last-of-type tr:last-child a").click();
        tab.expect("#take-title").hasText("Left lateral (after)");
    }

    @Test
    void backFindsAListAsItWasLeft() {
        String name = "Sought" + UUID.randomUUID().toString().replaceAll("[^a-f]", "");
        physician.upload(physician.addPatient(name), "trachea", Synthesizer.breathing(3, 55));
        tab.page.setViewportSize(390, 844);

        for (String list : List.of("worklist", "patients")) {
            tab.page.navigate("/physician/" + list);
            tab.fitsItsWindow();
            tab.fill("Name or record number", name);
            tab.page.keyboard().press("Tab");
            tab.expect(".row-link").hasCount(1);
            tab.follow(name);
            tab.page.locator(".banner").waitFor();
            tab.page.goBack();

            tab.expect(".row-link").hasText(new String[] {name + ", Test"});
            assertThat(tab.field("Name or record number")).hasValue(name);
        }
    }

    private static Analysis measured(double wheeze, double respiratoryRate, double wheezeShare) {
        return new Analysis(
                "test.wav",
                5,
                "ok",
                List.of(),
                Examples.lungs(wheeze, 0.1).results(),
                new Measurements(null, null, null, null, respiratoryRate, wheezeShare),
                List.of(),
                null);
    }
}
