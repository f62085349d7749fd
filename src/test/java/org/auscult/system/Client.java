package org.auscult.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.auscult.access.secret.Secrets;
import org.auscult.cli.server.ApiClient;
import org.auscult.sound.Sound;

/** The API in the few words that tests need. */
final class Client {

    record Reply(int status, HttpResponse<byte[]> response) {

        String text() {
            return new String(response.body(), StandardCharsets.UTF_8);
        }

        JsonObject json() {
            return JsonParser.parseString(text()).getAsJsonObject();
        }

        String string(String field) {
            assertThat(json().has(field)).as(text()).isTrue();
            return json().get(field).getAsString();
        }

        String header(String name) {
            return response.headers().firstValue(name).orElse(null);
        }

        void isProblem(int expected, String cause) {
            assertThat(status).as(text()).isEqualTo(expected);
            assertThat(header("Content-Type")).startsWith("application/problem+json");
            assertThat(string("detail")).contains(cause);
        }
    }

    interface Call {
        HttpResponse<byte[]> send() throws IOException, InterruptedException;
    }

    final ApiClient api;

    Client(URI portal, String token) {
        api = new ApiClient(portal, token);
    }

    Reply get(String path) {
        return send(api.request(path));
    }

    Reply post(String path, Object json) {
        return reply(() -> api.send("POST", path, json));
    }

    Set<String> idsOfThreePostsAtOnce(String path, Object json) {
        List<CompletableFuture<Reply>> replies = Stream.generate(
                        () -> CompletableFuture.supplyAsync(() -> post(path, json), Thread::startVirtualThread))
                .limit(3)
                .toList();
        return replies.stream().map(reply -> reply.join().string("id")).collect(Collectors.toSet());
    }

    Reply put(String path, Object json) {
        return reply(() -> api.send("PUT", path, json));
    }

    Reply delete(String path) {
        return send(api.request(path).DELETE());
    }

    Reply send(HttpRequest.Builder request) {
        return reply(() -> api.send(request));
    }

    Reply upload(String patient, String site, String name, byte[] content) {
        return reply(() -> api.upload("patients/" + patient + "/recordings?site=" + site, name, content));
    }

    Reply upload(String patient, String site, Sound sound) {
        return upload(patient, site, "synthetic.wav", sound.toWav());
    }

    /** Returns the id of a new patient, who has a record number of their own. */
    String addPatient(String familyName) {
        String mrn = "TEST-" + Secrets.generate().substring(0, 8);
        return post(
                        "patients",
                        Map.of("mrn", mrn, "familyName", familyName, "givenName", "Test", "birthDate", "1960-03-04"))
                .string("id");
    }

    JsonObject awaitAnalysis(String recording) {
        Reply done = await().atMost(Portal.PATIENCE)
                .until(
                        () -> get("recordings/" + recording),
                        reply -> !reply.string("analysisState").equals("pending"));
        assertThat(done.string("analysisState")).isEqualTo("done");
        return done.json().getAsJsonObject("analysis");
    }

    static Reply reply(Call call) {
        try {
            HttpResponse<byte[]> response = call.send();
            return new Reply(response.statusCode(), response);
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
