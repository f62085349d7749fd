package org.auscult.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.SameSiteAttribute;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.auscult.bench.portal.LoginForm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What protects a browser that has logged in. */
@OnSharedPortal
class SessionsIT {

    @RegisterExtension
    static final Chromium CHROMIUM = new Chromium();

    private final SharedPortal shared;

    SessionsIT(SharedPortal shared) {
        this.shared = shared;
    }

    @Test
    void aCookieCountsOnlyFromTheLoginToTheLogout() throws Exception {
        Tab tab = CHROMIUM.open(shared.portal().address());
        tab.page.navigate("/login");
        String before = cookieOf(tab);
        Specialist.join(shared, "rotated").logIn(tab);
        String after = cookieOf(tab);

        assertThat(statusWith(before)).isEqualTo(303);
        assertThat(statusWith(after)).isEqualTo(200);
        assertThat(statusWith(after.replaceFirst("login=\\w{40}", "login=guessed")))
                .isEqualTo(303);
        assertThat(tab.page.context().cookies())
                .filteredOn(cookie -> cookie.name.matches("JSESSIONID|login"))
                .hasSize(2)
                .allMatch(cookie -> cookie.httpOnly && cookie.sameSite == SameSiteAttribute.LAX);
        tab.logOut();
        assertThat(statusWith(after)).isEqualTo(303);
    }

    @Test
    void pagesThatWereLeftOpenStillLogOutAndIn() throws Exception {
        Specialist user = Specialist.join(shared, "tabs");
        Tab login = CHROMIUM.open(shared.portal().address());
        login.page.navigate("/account/security");
        Tab first = login.another();
        user.logIn(first);
        Tab second = login.another();
        second.page.navigate("/");
        second.logOut();
        user.logIn(second);

        first.logOut();
        first.button("Log in").waitFor();
        assertThat(second.status("/api/v1/queue")).isEqualTo(401);
        second.logOut();
        second.button("Log in").waitFor();

        login.tryPassword(user.username(), SharedPortal.passwordOf(shared.portal(), "specialist"));
        login.expect("h1").hasText("My account");
    }

    private static String cookieOf(Tab tab) {
        return tab.page.context().cookies().stream()
                .map(cookie -> cookie.name + "=" + cookie.value)
                .collect(Collectors.joining("; "));
    }

    private int statusWith(String cookie) {
        Client client = shared.physician();
        return client.send(client.api.request("/account/security").header("Cookie", cookie))
                .status();
    }

    @Test
    void onlyWhatAPersonDoesKeepsALoginAlive() throws Exception {
        var accounts = AccountRows.of(shared.portal());
        Specialist user = Specialist.join(shared, "idle");
        Tab tab = user.open(CHROMIUM);
        tab.page.navigate("/account/security");
        String poll =
                "import('/resources/scripts/api.js').then((api) => api.request('queue')).then(() => 'live', (e) => e.message)";

        accounts.letPass(20, user.username());
        tab.page.keyboard().press("Shift");
        assertThat(tab.page.evaluate(poll)).isEqualTo("live");
        accounts.letPass(20, user.username());
        assertThat(tab.page.evaluate(poll)).isEqualTo("live");
        tab.page.waitForResponse(
                "**/account/security*",
                () -> tab.button("Set up an app").dispatchEvent("click")); // Ajax, with no hand.
        accounts.letPass(20, user.username());

        assertThat(tab.page.evaluate(poll)).asString().contains("logged out");
        tab.forgive("401");
    }

    @Test
    void aChangeMustComeFromThePortalsOwnPages() throws IOException {
        Visitor visitor = shared.visitorOf("physician");

        assertThat(post(visitor, "/api/v1/patients", "X-Requested-With", "fetch")
                        .status())
                .isEqualTo(422);
        assertThat(post(visitor, "/api/v1/patients", "Accept", "*/*").status()).isEqualTo(401);
        for (String page : List.of("/login", "/logout", "/account/security")) {
            Client.Reply refusal = post(visitor, page, "Origin", "http://127.0.0.1:1");
            assertThat(refusal.status()).isEqualTo(403);
            assertThat(refusal.text()).contains("Sent from another site");
        }
        Client client = shared.physician();
        client.send(client.api
                        .request("patients")
                        .header("Sec-Fetch-Site", "same-site")
                        .DELETE())
                .isProblem(403, "not carried out");
    }

    private static Client.Reply post(Visitor visitor, String path, String header, String value) {
        return visitor.send("POST", path, "{}", "Content-Type", "application/json", header, value);
    }

    @Test
    void aScriptInAPageDoesNotRun() {
        Tab tab = CHROMIUM.open(shared.portal().address());
        tab.page.navigate("/login");

        tab.page.waitForConsoleMessage(
                new Page.WaitForConsoleMessageOptions()
                        .setPredicate(message -> message.text().contains("violated: script-src")),
                () -> tab.page.evaluate(
                        "void document.body.appendChild(Object.assign(document.createElement('script'), {text: 'ran = true'}))"));

        assertThat(tab.page.evaluate("'ran' in window")).isEqualTo(false);
        assertThat(tab.errors).isNotEmpty();
        tab.errors.clear();
    }

    @Test
    void everyKindOfAnswerIsGuardedAndTellsNothingOfTheServer() throws IOException {
        Visitor physician = shared.visitorOf("physician");
        var nobody = new Visitor(shared.portal().address());
        List<Client.Reply> answers = List.of(
                physician.get("/physician/worklist"),
                physician.get("/api/v1/patients"),
                physician.get("/admin/accounts"),
                physician.get("/nothing"),
                physician.get("/physician/nothing.xhtml"),
                physician.send("POST", "/home", ""),
                nobody.get("/physician/worklist"),
                nobody.get("/api/v1/patients"),
                nobody.send(
                        "POST",
                        "/login",
                        "login=login&jakarta.faces.ViewState=1:2",
                        "Content-Type",
                        LoginForm.CONTENT_TYPE));

        assertThat(answers)
                .extracting(Client.Reply::status)
                .containsExactly(200, 200, 403, 404, 404, 405, 303, 401, 302);
        assertThat(answers).allSatisfy(answer -> {
            assertThat(answer.response().headers().map())
                    .as("%s", answer.response().uri())
                    .containsEntry("cache-control", List.of("no-store"))
                    .containsEntry("x-content-type-options", List.of("nosniff"))
                    .doesNotContainKeys("server", "x-powered-by");
            assertThat(answer.header("content-security-policy"))
                    .contains("default-src 'self'", "frame-ancestors 'none'")
                    .doesNotContainPattern("script-src[^;]*unsafe");
            assertThat(answer.text()).doesNotContain("Payara", ".java:");
        });
    }
}
