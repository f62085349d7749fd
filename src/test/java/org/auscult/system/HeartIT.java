package org.auscult.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.auscult.annotation.Drawn;
import org.auscult.annotation.label.SoundRegion;
import org.auscult.clinic.report.ReportPdfTest;
import org.auscult.corpus.Zips;
import org.auscult.learn.MarkedHeart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The starter model's beats, rate and murmur in the exam, and the way from a specialist's marks to a new model. */
@OnSharedPortal
class HeartIT {

    @RegisterExtension
    static final Chromium CHROMIUM = new Chromium();

    private final SharedPortal shared;

    HeartIT(SharedPortal shared) {
        this.shared = shared;
    }

    @Test
    void theExamShowsBeatsRateAndMurmurAndTheReportPrintsThem() throws Exception {
        Client api = shared.physician();
        Client.Reply upload = api.upload(
                api.addPatient("Murmur"),
                "mitral",
                MarkedHeart.of(20, 75, true, 41).sound());
        api.awaitAnalysis(upload.string("id"));
        Tab tab = shared.tabOf(CHROMIUM, "physician");

        tab.page.navigate("/physician/exam?id=" + upload.string("examId"));
        tab.awaitViewer();

        tab.sees("Heart rate 75 a minute");
        tab.expect(".average-beat text:not(.tick)").hasText(new String[] {"S1", "S2", "Murmur"});
        tab.press("Fit");
        tab.expect(".segments [data-label=s1]").hasCount(24);
        tab.expect(".segments [data-label=s2]").hasCount(24);
        assertThat(tab.page.locator(".segments [data-label=murmur]").count()).isBetween(22, 24);
        tab.isAccessible();

        String report = api.post(
                        "exams/" + upload.string("examId") + "/reports",
                        Map.of("revision", 0, "findings", Map.of(upload.string("id"), List.of("murmur"))))
                .string("id");
        assertThat(ReportPdfTest.textOf(
                                api.get("reports/" + report + "/pdf").response().body())
                        .replace(" ", ""))
                .contains("Heartrate75aminute", "S1MS2".repeat(5));
    }

    @Test
    void aSpecialistsBeatsReachADatasetOnWhichTheModelIsRetrainedAndCompared() throws Exception {
        var curator = new Curator(shared.admin());
        Map<String, byte[]> files = MarkedHeart.circor(7000, 20);
        files.remove("training_data/7001_MV.tsv");
        String imported =
                curator.importAll(Map.of("circor.zip", Zips.of(files))).string("id");
        String dataset =
                curator.dataset("heart", Map.of("imports", List.of(imported), "annotations", true, "reviews", false));
        acceptTheModelsBeats(curator.rows(dataset).stream()
                .filter(row -> row.toString().contains("7001_MV"))
                .findFirst()
                .orElseThrow()
                .id()
                .toString());

        Client.Reply version = curator.freeze(dataset);

        assertThat(labelTable(curator.export(version)).lines().filter(line -> line.contains("/7001")))
                .singleElement()
                .asString()
                .contains("no-murmur", "s1 ", "systole ", "s2 ", "diastole ");
        JsonObject comparison = retrainAndCompare(version.string("id"));
        assertThat(comparison.toString()).contains("beat-f1");
    }

    @Test
    void aTaskRefusesATargetThatItCannotShow() {
        shared.admin()
                .post("datasets", Map.of("name", "Mixed up", "task", "lung-disease", "target", "findings"))
                .isProblem(422, "cannot have the target findings");
    }

    private void acceptTheModelsBeats(String recording) throws Exception {
        shared.admin()
                .post(
                        "campaigns",
                        Map.of("name", "Beats", "opinions", 1, "prefilling", true, "recordings", List.of(recording)))
                .string("id");
        Specialist specialist = Specialist.join(shared, "beats");
        JsonArray suggested = await().atMost(Portal.PATIENCE)
                .until(
                        () -> specialist.api().get("annotations/" + recording + "/suggestions?from=model"),
                        reply -> reply.status() == 200)
                .text()
                .transform(JsonParser::parseString)
                .getAsJsonArray();
        SoundRegion[] accepted = suggested.asList().stream()
                .map(JsonElement::getAsJsonObject)
                .map(one -> Drawn.region(
                        one.get("label").getAsString(),
                        one.get("start").getAsDouble(),
                        one.get("end").getAsDouble()))
                .toArray(SoundRegion[]::new);
        assertThat(accepted).extracting(SoundRegion::label).containsOnly("s1", "s2");
        assertThat(specialist.submit(recording, accepted).status()).isBetween(200, 201);
    }

    private JsonObject retrainAndCompare(String version) {
        Client admin = shared.admin();
        String run = "retrainings/"
                + admin.post(
                                "retrainings",
                                Map.of(
                                        "datasetVersionId",
                                        version,
                                        "preset",
                                        "check",
                                        "fromActive",
                                        true,
                                        "iterations",
                                        1))
                        .string("id");
        await().atMost(Portal.PATIENCE)
                .until(() -> admin.get(run).string("stage").matches("done|failed"));
        assertThat(admin.get(run).string("stage")).as(admin.get(run).text()).isEqualTo("done");
        String comparison = "comparisons/"
                + admin.post(
                                "models/" + admin.get(run).string("modelId") + "/comparisons",
                                Map.of("datasetVersionId", version))
                        .string("id");
        await().atMost(Portal.PATIENCE)
                .until(() -> !admin.get(comparison).string("state").equals("pending"));
        assertThat(admin.get(comparison).string("state")).isEqualTo("done");
        return admin.get(comparison).json();
    }

    private static String labelTable(byte[] export) throws IOException {
        try (var zip = new ZipInputStream(new ByteArrayInputStream(export))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (entry.getName().equals("labels.csv")) {
                    return new String(zip.readAllBytes(), UTF_8);
                }
            }
        }
        throw new AssertionError("The export has no label table");
    }
}
