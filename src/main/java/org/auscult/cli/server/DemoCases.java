package org.auscult.cli.server;

import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.auscult.access.Role;
import org.auscult.clinic.exam.Presentation;
import org.auscult.clinic.exam.VitalSigns;
import org.auscult.clinic.patient.PatientDetails;
import org.auscult.clinic.patient.Sex;
import org.auscult.sound.ChestSite;
import org.auscult.sound.Sound;
import org.auscult.sound.synthetic.Synthesizer;
import org.auscult.sound.synthetic.SyntheticHeart;

/** Made-up patients with synthetic sounds. They go in through the API, so the portal holds no code for the demo. */
final class DemoCases {

    private static final double SECONDS = 12;

    private static final String BEFORE = "before bronchodilator";
    private static final String AFTER = "after bronchodilator";

    private record Take(ChestSite site, Sound sound, String tag) {

        Take(ChestSite site, Sound sound) {
            this(site, sound, "");
        }
    }

    private DemoCases() {}

    static void addTo(URI portal, Database database) throws IOException, InterruptedException {
        List<String> tokens = database.withAccounts(accounts -> Stream.of(Role.PHYSICIAN, Role.NURSE)
                .map(role -> accounts.issueToken(
                        accounts.named(FirstLogins.demoUsername(role)).orElseThrow()))
                .toList());
        try (var physician = new ApiClient(portal, tokens.getFirst());
                var nurse = new ApiClient(portal, tokens.getLast())) {
            addOwnExams(physician);
            addSentExam(nurse);
        } finally {
            database.withAccounts(
                    accounts -> tokens.stream().map(accounts::revokeToken).toList());
        }
    }

    private static void addOwnExams(ApiClient api) throws IOException, InterruptedException {
        add(
                api,
                "DEMO-1",
                "wheeze",
                LocalDate.of(1958, 3, 14),
                Presentation.of("Wheeze and breathlessness", "2 days", new VitalSigns(93.0, 24.0, 72.0, 36.9, null)),
                List.of(
                        new Take(ChestSite.POSTERIOR_LEFT_LOWER, Synthesizer.wheezing(SECONDS, 1), BEFORE),
                        new Take(ChestSite.POSTERIOR_RIGHT_LOWER, Synthesizer.wheezing(SECONDS, 2), BEFORE),
                        new Take(
                                ChestSite.MITRAL,
                                SyntheticHeart.of(SECONDS, 72, false, 4).sound(),
                                BEFORE),
                        new Take(ChestSite.POSTERIOR_LEFT_LOWER, Synthesizer.breathing(SECONDS, 3), AFTER),
                        new Take(ChestSite.POSTERIOR_RIGHT_LOWER, Synthesizer.breathing(SECONDS, 9), AFTER)));
        add(
                api,
                "DEMO-3",
                "normal breathing",
                LocalDate.of(2015, 6, 21),
                Presentation.NONE,
                List.of(
                        new Take(ChestSite.POSTERIOR_LEFT, Synthesizer.breathing(SECONDS, 7)),
                        new Take(ChestSite.POSTERIOR_RIGHT, Synthesizer.breathing(SECONDS, 8))));
    }

    private static void addSentExam(ApiClient api) throws IOException, InterruptedException {
        Optional<String> exam = add(
                api,
                "DEMO-2",
                "crackles",
                LocalDate.of(1971, 11, 2),
                Presentation.of("Cough and fever", "4 days", new VitalSigns(94.0, 22.0, 104.0, 38.9, null)),
                List.of(
                        new Take(ChestSite.POSTERIOR_LEFT_LOWER, Synthesizer.breathing(SECONDS, 5)),
                        new Take(ChestSite.POSTERIOR_RIGHT_LOWER, Synthesizer.crackling(SECONDS, 6))));
        if (exam.isPresent()) {
            ApiClient.require(200, api.send("POST", exam.get() + "/send", Map.of("urgency", "urgent")));
        }
    }

    /** Returns the exam's address, unless an earlier start added it. */
    private static Optional<String> add(
            ApiClient api, String mrn, String sound, LocalDate born, Presentation presentation, List<Take> takes)
            throws IOException, InterruptedException {
        var response =
                api.send("POST", "patients", new PatientDetails(mrn, "Demo", "Synthetic " + sound, born, Sex.UNKNOWN));
        if (response.statusCode() == 409) {
            return Optional.empty();
        }
        String exam = "exams/"
                + ApiClient.createdId(
                        api.send("POST", "patients/" + ApiClient.createdId(response) + "/exams", Map.of()));
        ApiClient.require(200, api.send("PUT", exam + "/presentation", presentation));
        for (Take take : takes) {
            String site = take.site().slug();
            ApiClient.createdId(api.upload(
                    exam + "/recordings?site=" + site + "&tag=" + URLEncoder.encode(take.tag(), StandardCharsets.UTF_8),
                    "synthetic-" + site + ".wav",
                    take.sound().toWav()));
        }
        return Optional.of(exam);
    }
}
