package org.auscult.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.auscult.corpus.layout.Origins;
import org.auscult.learn.model.DamagedBundleException;
import org.auscult.learn.model.ModelBundle;
import org.auscult.sound.synthetic.Synthesizer;
import org.junit.jupiter.api.Test;

@OnSharedPortal
class WithdrawnConsentIT {

    private final Client physician;
    private final Client admin;

    WithdrawnConsentIT(SharedPortal shared) {
        this.physician = shared.physician();
        this.admin = shared.admin();
    }

    @Test
    void keepsThePatientOutOfARunningRetrainingAndAModelWithThemOutOfService() throws Exception {
        String patient = physician.addPatient("Withdrawn");
        String consent = "patients/" + patient + "/consent";
        physician.put(consent, Map.of());
        String version = freezeWithAReviewOf(patient);

        String with = awaitModel(start(version, "none"));
        admin.post("models/" + with + "/promotion", Map.of("reason", "Any"));
        String run = start(version, "plain");
        await().atMost(Portal.PATIENCE)
                .until(() -> admin.get(run).string("stage").matches("search|training"));
        physician.delete(consent);
        String without = awaitModel(run);

        assertThat(hasHeard(with, patient)).isTrue();
        assertThat(hasHeard(without, patient)).isFalse();
        admin.post("models/" + without + "/promotion", Map.of("reason", "Any"));
        try {
            admin.post("models/" + with + "/promotion", Map.of("reason", "Any"))
                    .isProblem(409, "withdrew their consent");
            admin.post("models/" + without + "/rollback", Map.of()).isProblem(409, "withdrew their consent");
        } finally {
            physician.put(consent, Map.of());
            for (String model : List.of(without, with)) {
                assertThat(admin.post("models/" + model + "/rollback", Map.of()).status())
                        .isEqualTo(200);
            }
            physician.delete(consent);
        }
    }

    private String start(String version, String search) {
        return "retrainings/"
                + admin.post(
                                "retrainings",
                                Map.of(
                                        "datasetVersionId",
                                        version,
                                        "preset",
                                        "check",
                                        "recipe",
                                        "linear",
                                        "search",
                                        search))
                        .string("id");
    }

    private String awaitModel(String run) {
        await().atMost(Portal.PATIENCE)
                .until(() -> admin.get(run).string("stage").matches("done|failed"));
        return admin.get(run).string("modelId");
    }

    private boolean hasHeard(String model, String patient) throws DamagedBundleException {
        return ModelBundle.read(
                        admin.get("models/" + model + "/bundle").response().body())
                .card()
                .data()
                .hasHeard(Origins.opaqueId(Origins.CLINIC, UUID.fromString(patient)));
    }

    /** The filter keeps other tests' reviews out, and a source's only patient is trained on. */
    private String freezeWithAReviewOf(String patient) throws IOException {
        Client.Reply filed = physician.upload(
                patient,
                "trachea&device=Withdrawal",
                "a.wav",
                Synthesizer.wheezing(6, 93).toWav());
        String report = physician
                .post(
                        "exams/" + filed.string("examId") + "/reports",
                        Map.of(
                                "revision",
                                0,
                                "diagnoses",
                                List.of("copd"),
                                "findings",
                                Map.of(filed.string("id"), List.of("wheeze"))))
                .string("id");
        physician.put("reports/" + report + "/release", Map.of());
        var curator = new Curator(admin);
        String imported = curator.importAll(SyntheticDataset.files(940)).string("id");
        return curator.freeze(curator.dataset(
                        "lung-disease",
                        Map.of(
                                "imports",
                                List.of(imported),
                                "reviews",
                                true,
                                "filter",
                                Map.of("withoutDevices", List.of("unknown", "own-scope")))))
                .string("id");
    }
}
