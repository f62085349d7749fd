package org.auscult.cli.server;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import org.auscult.access.secret.Secrets;
import org.auscult.base.JsonCodec;

/** Calls the portal's API as the owner of a token. */
public final class ApiClient implements AutoCloseable {

    private final HttpClient http = HttpClient.newBuilder()
            .proxy(HttpClient.Builder.NO_PROXY)
            .version(HttpClient.Version.HTTP_1_1)
            .build();
    private final URI api;
    private final String token;

    public ApiClient(URI portal, String token) {
        this.api = portal.resolve("/api/v1/");
        this.token = token;
    }

    public static String createdId(HttpResponse<byte[]> response) throws IOException {
        return JsonParser.parseString(require(201, response))
                .getAsJsonObject()
                .get("id")
                .getAsString();
    }

    /** Returns the body, if the response has that status. */
    public static String require(int status, HttpResponse<byte[]> response) throws IOException {
        String body = new String(response.body(), StandardCharsets.UTF_8);
        if (response.statusCode() != status) {
            throw new IOException("The portal answered " + response.statusCode() + ": " + body);
        }
        return body;
    }

    public HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(api.resolve(path)).header("Authorization", "Bearer " + token);
    }

    HttpRequest.Builder request(String method, String path, Object json) {
        return request(path)
                .header("Content-Type", "application/json")
                .method(method, BodyPublishers.ofString(JsonCodec.GSON.toJson(json)));
    }

    public HttpResponse<byte[]> send(HttpRequest.Builder request) throws IOException, InterruptedException {
        return http.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
    }

    public HttpResponse<byte[]> send(String method, String path, Object json) throws IOException, InterruptedException {
        return send(request(method, path, json));
    }

    public HttpResponse<byte[]> upload(String path, String fileName, byte[] content)
            throws IOException, InterruptedException {
        return send(uploadRequest(path, fileName, content));
    }

    public HttpRequest.Builder uploadRequest(String path, String fileName, byte[] content) {
        String boundary = Secrets.generate();
        String head = "--%s\r\nContent-Disposition: form-data; name=\"file\"; filename=\"%s\"\r\n\r\n"
                .formatted(boundary, fileName.replace("\"", "%22"));
        return request(path)
                .header("Content-Type", "multipart/form-data; boundary=" + boundary)
                .POST(BodyPublishers.concat(
                        BodyPublishers.ofString(head),
                        BodyPublishers.ofByteArray(content),
                        BodyPublishers.ofString("\r\n--" + boundary + "--\r\n")));
    }

    @Override
    public void close() {
        http.close();
    }
}
