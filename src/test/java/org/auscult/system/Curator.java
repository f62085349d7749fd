package org.auscult.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.auscult.base.JsonCodec;
import org.auscult.lab.dataset.CandidateRow;
import org.auscult.sound.synthetic.Synthesizer;

/** The API of imports and datasets in the few words that tests need. */
record Curator(Client api) {

    /** Six patients of a test's own, each with one synthetic recording, and their table. */
    static Map<String, byte[]> study(String name) {
        Map<String, byte[]> files = new TreeMap<>();
        var table = new StringBuilder("file;patient;label;site;device;age;timed findings\n");
        for (int number = 0; number < 6; number++) {
            String file = name + "-" + number + ".wav";
            boolean ill = number % 2 == 0;
            long seed = file.hashCode();
            files.put(file, (ill ? Synthesizer.wheezing(3, seed) : Synthesizer.breathing(3, seed)).toWav());
            table.append("%s;%s-%d;%s;trachea;Test scope;4%d,5;%s 0,5 2\n"
                    .formatted(file, name, number, ill ? "Asthma" : "Healthy", number, ill ? "wheeze" : "none"));
        }
        files.put("labels.csv", table.toString().getBytes(UTF_8));
        return files;
    }

    Client.Reply preview(Map<String, byte[]> files) {
        String path =
                "imports/" + api.post("imports", Map.of("name", "Test import")).string("id");
        files.forEach((name, content) ->
                assertThat(send(path, name, content).status()).isEqualTo(204));
        return awaitJob(api.post(path + "/preview", Map.of()).string("id"));
    }

    Client.Reply send(String importPath, String name, byte[] content) {
        return api.send(api.api.request(importPath + "/files?name=" + name).PUT(BodyPublishers.ofByteArray(content)));
    }

    Client.Reply importAll(Map<String, byte[]> files) {
        Client.Reply done = awaitJob(api.post("imports/" + preview(files).string("id") + "/start", Map.of())
                .string("id"));
        assertThat(done.string("state")).as(done.text()).isEqualTo("done");
        return done;
    }

    Client.Reply awaitJob(String importId) {
        return await().atMost(Portal.PATIENCE)
                .until(
                        () -> api.get("imports/" + importId),
                        reply -> !reply.string("state").matches("reading|importing"));
    }

    /** Returns the path of the new dataset. */
    String dataset(String task, Map<String, Object> curation) {
        return "datasets/"
                + api.post("datasets", Map.of("name", "Test " + UUID.randomUUID(), "task", task, "curation", curation))
                        .string("id");
    }

    List<CandidateRow> rows(String dataset) {
        return List.of(JsonCodec.GSON.fromJson(
                api.get(dataset + "/recordings?limit=200").json().get("items"), CandidateRow[].class));
    }

    Client.Reply freeze(String dataset) {
        return api.post(dataset + "/versions", Map.of());
    }

    byte[] export(Client.Reply version) {
        return api.get("dataset-versions/" + version.string("id") + "/export")
                .response()
                .body();
    }
}
