package org.auscult.cli.server;

import java.io.IOException;
import java.net.URI;
import java.time.LocalDate;
import java.util.List;
import org.auscult.access.Role;
import org.auscult.clinic.patient.PatientDetails;
import org.auscult.clinic.patient.Sex;
import org.auscult.sound.ChestSite;
import org.auscult.sound.Sound;
import org.auscult.sound.Synthesizer;
import org.auscult.sound.SyntheticHeart;

/** Made-up patients with synthetic sounds. They go in through the API, so the portal holds no code for the demo. */
final class DemoCases {

    private static final double SECONDS = 12;

    private record Take(ChestSite site, Sound sound) {}

    private DemoCases() {}

    static void addTo(URI portal, Database database) throws IOException, InterruptedException {
        String token = database.withAccounts(accounts -> accounts.issueToken(
                accounts.named(FirstLogins.demoUsername(Role.PHYSICIAN)).orElseThrow()));
        try (var api = new ApiClient(portal, token)) {
            add(
                    api,
                    "DEMO-1",
                    "wheeze",
                    LocalDate.of(1958, 3, 14),
                    List.of(
                            new Take(ChestSite.POSTERIOR_LEFT, Synthesizer.wheezing(SECONDS, 1)),
                            new Take(ChestSite.POSTERIOR_RIGHT, Synthesizer.wheezing(SECONDS, 2)),
                            new Take(ChestSite.ANTERIOR_RIGHT, Synthesizer.breathing(SECONDS, 3)),
                            new Take(
                                    ChestSite.MITRAL,
                                    SyntheticHeart.of(SECONDS, 72, false, 4).sound())));
            add(
                    api,
                    "DEMO-2",
                    "crackles",
                    LocalDate.of(1971, 11, 2),
                    List.of(
                            new Take(ChestSite.POSTERIOR_LEFT, Synthesizer.breathing(SECONDS, 5)),
                            new Take(ChestSite.POSTERIOR_RIGHT, Synthesizer.crackling(SECONDS, 6))));
            add(
                    api,
                    "DEMO-3",
                    "normal breathing",
                    LocalDate.of(2015, 6, 21),
                    List.of(
                            new Take(ChestSite.POSTERIOR_LEFT, Synthesizer.breathing(SECONDS, 7)),
                            new Take(ChestSite.POSTERIOR_RIGHT, Synthesizer.breathing(SECONDS, 8))));
        } finally {
            database.withAccounts(accounts -> accounts.revokeToken(token));
        }
    }

    private static void add(ApiClient api, String mrn, String sound, LocalDate born, List<Take> takes)
            throws IOException, InterruptedException {
        var response =
                api.send("POST", "patients", new PatientDetails(mrn, "Demo", "Synthetic " + sound, born, Sex.UNKNOWN));
        if (response.statusCode() == 409) {
            return; // An earlier start added this one.
        }
        String id = ApiClient.createdId(response);
        for (Take take : takes) {
            String site = take.site().slug();
            ApiClient.createdId(api.upload(
                    "patients/" + id + "/recordings?site=" + site,
                    "synthetic-" + site + ".wav",
                    take.sound().toWav()));
        }
    }
}
