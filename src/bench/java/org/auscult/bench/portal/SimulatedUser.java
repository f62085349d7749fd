package org.auscult.bench.portal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.LocalDate;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.auscult.cli.server.ApiClient;
import org.auscult.clinic.patient.PatientDetails;
import org.auscult.clinic.patient.Sex;

/** One user's browser, without its scripts and drawing. Any answer but the expected one is an error. */
final class SimulatedUser {

    private final HttpClient browser = HttpClient.newBuilder()
            .proxy(HttpClient.Builder.NO_PROXY)
            .version(HttpClient.Version.HTTP_1_1)
            .cookieHandler(new CookieManager())
            .build();
    private final URI portal;
    private final String username;
    private final ApiClient api;

    SimulatedUser(URI portal, String username, String token) {
        this.portal = portal;
        this.username = username;
        this.api = new ApiClient(portal, token);
    }

    void logIn(String password) throws IOException, InterruptedException {
        String form = LoginForm.filled(load("/login"), username, password);
        send(
                HttpRequest.newBuilder(portal.resolve("/login"))
                        .header("Content-Type", LoginForm.CONTENT_TYPE)
                        .POST(HttpRequest.BodyPublishers.ofString(form)),
                302);
    }

    String load(String path) throws IOException, InterruptedException {
        return send(HttpRequest.newBuilder(portal.resolve(path)), 200);
    }

    JsonObject recording(String id) throws IOException, InterruptedException {
        return JsonParser.parseString(load("/api/v1/recordings/" + id)).getAsJsonObject();
    }

    String addPatient() throws IOException, InterruptedException {
        return addPatient("BENCH-" + UUID.randomUUID());
    }

    String addPatient(String mrn) throws IOException, InterruptedException {
        UUID own = UUID.randomUUID();
        LocalDate born = LocalDate.of(1940, 1, 1).plusDays(Math.floorMod(own.hashCode(), 80 * 365));
        var details = new PatientDetails(mrn, "Benchmark", own.toString(), born, Sex.UNKNOWN);
        return ApiClient.createdId(api.send("POST", "patients", details));
    }

    /** Returns the recording's id. A few bytes are added, since the portal would store the same file only once. */
    String upload(String patient, byte[] sound) throws IOException, InterruptedException {
        byte[] own = ArrayUtils.addAll(sound, patient.getBytes(UTF_8));
        return ApiClient.createdId(
                api.upload("patients/" + patient + "/recordings?site=posterior-left", "lung.wav", own));
    }

    /** Returns the waiting file. */
    JsonObject addToInbox(String path, byte[] sound) throws IOException, InterruptedException {
        HttpResponse<byte[]> added = api.upload("inbox", path, ArrayUtils.addAll(sound, path.getBytes(UTF_8)));
        ApiClient.require(201, added);
        return JsonParser.parseString(new String(added.body(), UTF_8))
                .getAsJsonArray()
                .get(0)
                .getAsJsonObject();
    }

    /** As it was guessed. */
    void file(JsonObject waiting) throws IOException, InterruptedException {
        Map<String, String> seen = Stream.of("patientId", "site", "recordedOn")
                .collect(toMap(part -> part, part -> waiting.get(part).getAsString()));
        ApiClient.require(201, api.send("POST", "inbox/" + waiting.get("id").getAsString() + "/file", seen));
    }

    private String send(HttpRequest.Builder request, int expected) throws IOException, InterruptedException {
        HttpResponse<byte[]> response = browser.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
        if (response.statusCode() != expected) {
            throw new IOException(response.uri().getPath() + " answered " + response.statusCode());
        }
        return new String(response.body(), UTF_8);
    }
}
