package org.auscult.cli.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.auscult.base.JsonCodec;
import org.auscult.base.Node;
import org.auscult.base.Problem;
import org.auscult.base.RefusedException;

/**
 * The portal that serves a data folder, called as an administrator. Whoever can read the folder owns the installation,
 * so the command issues a token to itself, and revokes it when it ends.
 */
public final class RunningPortal implements AutoCloseable {

    private final Database database;
    private final URI address;
    private final String token;
    private final ApiClient api;
    private final Thread onInterrupt = new Thread(this::revoke);

    private RunningPortal(Database database, URI address) {
        this.database = database;
        this.address = address;
        this.token = database.withAccounts(accounts -> accounts.issueToken(accounts.ofCommands()));
        this.api = new ApiClient(address, token);
        Runtime.getRuntime().addShutdownHook(onInterrupt);
    }

    public static RunningPortal of(Path data) throws LaunchException, IOException, InterruptedException {
        URI address = addressOf(data.toAbsolutePath().normalize())
                .orElseThrow(() -> new LaunchException("No portal is running on " + data
                        + ". Run `auscult serve` first, or name its folder with --data."));
        return new RunningPortal(Database.join(data), address);
    }

    private static Optional<URI> addressOf(Path root) throws IOException {
        return Orphans.find(DataFolder.portalPid(root), "-Dauscult.classpath=").isPresent()
                        && Files.exists(Node.addressFileIn(root))
                ? Optional.of(URI.create(Files.readString(Node.addressFileIn(root))))
                : Optional.empty();
    }

    public URI address() {
        return address;
    }

    public <T> T get(String path, Class<T> answer) throws LaunchException, InterruptedException {
        return JsonCodec.GSON.fromJson(call(api.request(path)), answer);
    }

    public <T> T post(String path, Object json, Class<T> answer) throws LaunchException, InterruptedException {
        return JsonCodec.GSON.fromJson(call(api.request("POST", path, json)), answer);
    }

    public void put(String path, Path file) throws LaunchException, IOException, InterruptedException {
        call(api.request(path).PUT(BodyPublishers.ofFile(file)));
    }

    /** @throws RefusedException with the portal's own words, if it refuses */
    private String call(HttpRequest.Builder request) throws LaunchException, InterruptedException {
        HttpResponse<byte[]> response;
        try {
            response = api.send(request);
        } catch (IOException e) {
            throw new LaunchException("The portal at " + address + " does not answer.", e);
        }
        String body = new String(response.body(), UTF_8);
        if (response.statusCode() < 300) {
            return body;
        }
        if (response.headers().firstValue("Content-Type").orElse("").startsWith(Problem.MEDIA_TYPE)) {
            throw RefusedException.invalid(
                    JsonCodec.GSON.fromJson(body, Problem.class).detail());
        }
        throw new LaunchException(
                "The portal at " + address + " is not ready: it answered " + response.statusCode() + ".");
    }

    private void revoke() {
        Closing.quietly(() -> database.withAccounts(accounts -> accounts.revokeToken(token)));
    }

    @Override
    public void close() {
        Runtime.getRuntime().removeShutdownHook(onInterrupt);
        api.close();
        revoke();
        database.close();
    }
}
