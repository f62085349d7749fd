package org.auscult.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.auscult.annotation.Drawn.good;
import static org.auscult.annotation.Drawn.region;
import static org.awaitility.Awaitility.await;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.auscult.sound.Sound;
import org.auscult.sound.synthetic.Synthesizer;
import org.junit.jupiter.api.Test;

/** Run by its name only, as docs/operations.md shows. It fills a portal through the API, and stores it. */
class StoredReleaseMaker {

    private final List<String> paths = new ArrayList<>();
    private Client api;

    @Test
    void storeThisRelease() throws Exception {
        var release = new StoredRelease(StoredRelease.ALL.resolve(
                requireNonNull(System.getProperty("stored.release"), "Name it, as in -Dstored.release=0.1.0")));
        try (Portal portal = Portal.serve(Portal.newFolder(), Portal.freePort())) {
            Rows rows = Rows.of(portal);
            // The starters are 6 MB, and a release that opens the database installs its own.
            rows.execute("delete from model_change; delete from model_file; delete from stored_model");
            api = portal.addUser(StoredRelease.ACCOUNT, "physician,specialist,admin");
            String version = freeze();
            rows.awaitAnalyses();
            String model = train(version, 0.04, "thrifty");
            done(api.post(model + "/promotion", Map.of("reason", "The only model")));
            compare(train(version, 0.01, "none"), version);
            byte[] sound = Synthesizer.wheezing(6, 1).resampled(4000).toWav();
            JsonObject analysis = examine(sound);

            Files.createDirectories(release.folder());
            Files.write(release.model(), api.get(model + "/bundle").response().body());
            Files.write(release.sound(), sound);
            Files.writeString(release.analysis(), analysis + "\n");
            Files.writeString(release.answers(), answers());
            Files.deleteIfExists(release.backup());
            portal.succeed("backup", release.backup().toString());
        }
    }

    private String freeze() throws IOException {
        var curator = new Curator(api);
        Map<String, byte[]> files = new TreeMap<>();
        var table = new StringBuilder("file,patient,label,site\n");
        for (int patient = 0; patient < 20; patient++) {
            boolean ill = patient % 2 == 0;
            Sound sound = ill ? Synthesizer.wheezing(4, patient) : Synthesizer.breathing(4, patient);
            files.put(patient + ".wav", sound.resampled(2000).toWav());
            table.append("%d.wav,synthetic-%d,%s,trachea\n".formatted(patient, patient, ill ? "Asthma" : "Healthy"));
        }
        files.put("labels.csv", table.toString().getBytes(UTF_8));
        String imported = curator.importAll(files).string("id");
        String dataset = curator.dataset("lung-disease", Map.of("imports", List.of(imported)));
        String version = curator.freeze(dataset).string("id");
        paths.addAll(List.of("imports/" + imported, dataset, "dataset-versions/" + version));
        return version;
    }

    private String train(String version, double width, String search) {
        String run = "retrainings/"
                + api.post(
                                "retrainings",
                                Map.of(
                                        "datasetVersionId",
                                        version,
                                        "preset",
                                        "check",
                                        "width",
                                        width,
                                        "search",
                                        search))
                        .string("id");
        await().atMost(Portal.PATIENCE).until(() -> api.get(run).string("stage").matches("done|failed"));
        assertThat(api.get(run).string("stage")).as(api.get(run).text()).isEqualTo("done");
        String model = "models/" + api.get(run).string("modelId");
        paths.addAll(List.of(run, run + "/trials", model, model + "/card", model + "/bundle"));
        return model;
    }

    private void compare(String model, String version) {
        String comparison = "comparisons/"
                + api.post(model + "/comparisons", Map.of("datasetVersionId", version))
                        .string("id");
        await().atMost(Portal.PATIENCE)
                .until(() -> !api.get(comparison).string("state").equals("pending"));
        assertThat(api.get(comparison).string("state")).isEqualTo("done");
        paths.add(comparison);
    }

    /** One patient's way from a recording to a released report, with a question and an annotation. */
    private JsonObject examine(byte[] sound) {
        String patient = api.addPatient("Synthetic");
        Client.Reply upload = api.upload(patient, "posterior-left", "sound.wav", sound);
        String id = upload.string("id");
        String exam = "exams/" + upload.string("examId");
        JsonObject analysis = api.awaitAnalysis(id);
        String question = api.post("recordings/" + id + "/questions", Map.of("text", "A wheeze?"))
                .string("id");
        done(api.post("questions/" + question + "/answer", Map.of("text", "A synthetic one.")));
        done(api.put("patients/" + patient + "/consent", Map.of()));
        String campaign = api.post("campaigns", Map.of("name", "Synthetic", "opinions", 1, "recordings", List.of(id)))
                .string("id");
        done(api.post("annotations/" + id + "/submit", Map.of("labelling", good(region("wheeze", 1, 2)))));
        String report = "reports/"
                + api.post(
                                exam + "/reports",
                                Map.of(
                                        "revision",
                                        0,
                                        "findings",
                                        Map.of(id, List.of("wheeze")),
                                        "diagnoses",
                                        List.of("asthma"),
                                        "note",
                                        "Synthetic."))
                        .string("id");
        done(api.put(report + "/release", Map.of()));
        paths.addAll(List.of(
                "patients/" + patient,
                exam,
                exam + "/review",
                exam + "/questions",
                "recordings/" + id,
                "recordings/" + id + "/original",
                "campaigns/" + campaign,
                "annotations/" + id,
                report,
                report + "/pdf",
                report + "/release"));
        return analysis;
    }

    /** One line for each path. */
    private String answers() {
        return paths.stream()
                .map(path -> new JsonPrimitive(path) + ": " + StoredRelease.answerTo(api, path))
                .collect(joining(",\n", "{\n", "\n}\n"));
    }

    private static void done(Client.Reply reply) {
        assertThat(reply.status()).as(reply.text()).isBetween(200, 204);
    }
}
