package org.auscult.system;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.auscult.clinic.report.ReportPdfTest;
import org.auscult.sound.synthetic.Synthesizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What people type stays text wherever it is shown, and out of the logs. */
@OnSharedPortal
class TextIT {
    private static final String MARKUP = "Zq'\"</script><i id=injected>#{7*7}${7*7}';--";

    /** Shares no word with the name, which specialists are not shown. */
    private static final String UNNAMED = "<u class=stray>#{7*7}";

    @RegisterExtension
    static final Chromium CHROMIUM = new Chromium();

    @Test
    void markupInEveryFieldStaysText(SharedPortal shared) throws Exception {
        Client physician = shared.physician();
        Map<String, String> details =
                Map.of("mrn", MARKUP, "familyName", MARKUP, "givenName", "=Zq()", "birthDate", "1960-03-04");
        String patient = physician.post("patients", details).string("id");
        physician.post("patients", details).isProblem(409, MARKUP);
        String device = "trachea&device=" + URLEncoder.encode(UNNAMED, UTF_8);
        physician.upload(patient, device, "Zq.wav", new byte[5000]).isProblem(422, "not audio");
        Client.Reply filed = physician.upload(
                patient,
                device,
                "Zq<i id=injected>.wav",
                Synthesizer.breathing(3, 61).toWav());
        String recording = filed.string("id");
        physician.awaitAnalysis(recording);
        physician.post("recordings/" + recording + "/questions", Map.of("text", UNNAMED));
        String report = physician
                .post(
                        "exams/" + filed.string("examId") + "/reports",
                        Map.of("revision", 0, "note", MARKUP, "findings", Map.of(recording, List.of("normal"))))
                .string("id");

        Tab tab = shared.tabOf(CHROMIUM, "physician");
        tab.page.navigate("/physician/patients");
        tab.fill("Name or record number", MARKUP);
        tab.page.keyboard().press("Enter");
        tab.expect("tbody tr").hasCount(1);
        showsAsText(tab, MARKUP);
        for (String page :
                List.of("/physician/patient?id=" + patient, "/physician/exam?id=" + filed.string("examId"))) {
            tab.page.navigate(page);
            showsAsText(tab, MARKUP);
        }
        Tab specialist = shared.tabOf(CHROMIUM, "specialist");
        specialist.page.navigate("/specialist/recording?id=" + recording);
        specialist.expect("#workbench").hasAttribute("aria-busy", "false");
        showsAsText(specialist, UNNAMED);

        Client.Reply pdf = physician.get("reports/" + report + "/pdf");
        assertThat(ReportPdfTest.textOf(pdf.response().body())).contains(MARKUP);
        assertThat(pdf.header("Content-Disposition")).matches("attachment; filename\\*=UTF-8''[\\w.%-]+");
        try (Stream<Path> logs = Files.list(shared.portal().data().resolve("logs"))) {
            assertThat(logs)
                    .isNotEmpty()
                    .allSatisfy(log -> assertThat(log)
                            .content(ISO_8859_1)
                            .doesNotContain("Zq'", "zq'", "Zq.wav", "Zq<", "1960-03-04"));
        }
    }

    private static void showsAsText(Tab tab, String text) {
        tab.sees(text);
        tab.expect("#injected, .stray").hasCount(0);
    }
}
