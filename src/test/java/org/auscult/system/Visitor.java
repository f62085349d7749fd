package org.auscult.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.auscult.bench.portal.LoginForm;

/** A browser's cookies and requests without the browser, for rules that no page or script takes part in. It follows no redirect. */
final class Visitor {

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
        String form = LoginForm.filled(get("/login").text(), username, password);
        assertThat(send("POST", "/login", form, "Content-Type", LoginForm.CONTENT_TYPE)
                        .status())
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
