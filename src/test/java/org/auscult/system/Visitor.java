package org.auscult.system;

import static java.net.URLEncoder.encode;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A browser's cookies and requests without the browser, for rules that no page or script takes part in. It follows no redirect. */
final class Visitor {
    private static final Pattern FIELD =
            Pattern.compile("<(?:input|button)[^>]* name=\"([^\"]+)\"(?:[^>]* value=\"([^\"]*)\")?");
    static final String FORM = "application/x-www-form-urlencoded";

    private final HttpClient http = HttpClient.newBuilder()
            .proxy(HttpClient.Builder.NO_PROXY)
            .version(HttpClient.Version.HTTP_1_1)
            .cookieHandler(new CookieManager())
            .build();
    private final URI portal;

    Visitor(URI portal) {
        this.portal = portal;
    }

    Visitor loggedIn(String username, String password) {
        Map<String, String> typed = Map.of("login:username", username, "login:password", password);
        String form = FIELD.matcher(get("/login").text())
                .results()
                .map(field -> encode(field.group(1), UTF_8) + "="
                        + encode(typed.getOrDefault(field.group(1), Objects.toString(field.group(2), "")), UTF_8))
                .collect(Collectors.joining("&"));
        assertThat(send("POST", "/login", form, "Content-Type", FORM).status())
                .as("the login of " + username)
                .isEqualTo(302);
        return this;
    }

    Client.Reply get(String path) {
        return send("GET", path, "");
    }

    /** @param headers names and values in turn */
    Client.Reply send(String method, String path, String body, String... headers) {
        var request = HttpRequest.newBuilder(URI.create(portal + path))
                .method(method, HttpRequest.BodyPublishers.ofString(body));
        for (int i = 0; i < headers.length; i += 2) {
            request.header(headers[i], headers[i + 1]);
        }
        return Client.reply(() -> http.send(request.build(), HttpResponse.BodyHandlers.ofByteArray()));
    }
}
