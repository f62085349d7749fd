package org.auscult.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.auscult.access.sso.MockProvider;
import org.auscult.base.Sha256;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/**
 * A hospital's installation: a public HTTPS address, an identity provider under its own certificate authority, and one
 * administrator. Chromium keeps secure cookies for the loopback address too, so the test needs no proxy.
 */
@Tag("slow")
class SignOnIT {

    private static final String PUBLIC = "https://auscult.example.org";
    private static final String PASSWORD = "a password for the test";

    @RegisterExtension
    static final Chromium CHROMIUM = new Chromium();

    private Portal portal;
    private MockProvider provider;

    @Test
    void fromTheFirstAdministratorToASecondFactorForAll(@TempDir Path folder) throws Exception {
        var authority = PrivateAuthority.in(folder);
        int port = Portal.freePort();
        try (var mock = new MockProvider(
                        URI.create(PUBLIC + "/login"),
                        URI.create("http://127.0.0.1:" + port + "/login"),
                        authority.server());
                Portal served = Portal.serve(settingsFor(mock, authority), Portal.newFolder(), port)) {
            portal = served;
            provider = mock;
            Tab admin = CHROMIUM.open(portal.address());
            admin.page.navigate(portal.printed("link: " + PUBLIC + "(/welcome\\S+)"));
            admin.fill("User name", "chief");
            choosePassword(admin);
            aPublicAddressRequiresASecondFactorUntilThatIsDecided(admin);

            browsersAreHeldToHttps(admin);
            theLastAdministratorStays(admin);
            Tab physician = anInvitedPhysicianSignsOn(admin);
            anOwnerConnectsOnlyAFreeIdentity(admin);
            disablingHoldsOnASecondNode(admin);
            aSecondFactorForAllGuardsSingleSignOnToo(admin, physician);
            theCommandLineRecoversTheAdministrator(admin);
            guessesAreCountedByTheForwardedAddress();
        }
    }

    private static Map<String, String> settingsFor(MockProvider provider, PrivateAuthority authority) {
        Map<String, String> settings = new HashMap<>(provider.settings());
        settings.put("AUSCULT_PUBLIC_URL", PUBLIC);
        settings.put("AUSCULT_TRUSTED_PROXIES", "127.0.0.1");
        settings.put(Portal.LAUNCHER_OPTIONS, authority.trustOptions());
        return settings;
    }

    private static void choosePassword(Tab tab) {
        tab.fill("Password", PASSWORD);
        tab.fill("Repeat it", PASSWORD);
        tab.press("Save");
        tab.sees("Your account is ready");
    }

    private void aPublicAddressRequiresASecondFactorUntilThatIsDecided(Tab admin) throws Exception {
        admin.tryPassword("chief", PASSWORD);
        admin.sees("Your account needs a second factor.");
        admin.tryCode(Authenticator.scan(admin).code());
        admin.follow("Accounts");
        admin.press("Make it optional");
        admin.sees("Require it of everyone");
        Rows.of(portal).execute("update account set totp_secret = null");
    }

    private static void browsersAreHeldToHttps(Tab admin) {
        assertThat(admin.page.navigate("/admin/accounts").headerValue("Strict-Transport-Security"))
                .startsWith("max-age=31536000");
        assertThat(admin.page.context().cookies())
                .anyMatch(cookie -> cookie.name.equals("__Host-session"))
                .allMatch(cookie -> cookie.secure && cookie.httpOnly);
    }

    private void theLastAdministratorStays(Tab admin) throws Exception {
        portal.addUser("only-a-token", "admin");
        String page = AccountRows.of(portal).pageOf("chief");
        admin.page.navigate(page);
        admin.page.getByLabel("Admin").uncheck();
        admin.press("Save");
        admin.sees("chief is the last administrator");
    }

    private Tab anInvitedPhysicianSignsOn(Tab admin) {
        Tab tab = CHROMIUM.open(portal.address());
        provider.subject = "doctor";
        invite(admin, "doctor");
        tab.page.navigate("/login");
        tab.press("Use Hospital login");
        tab.sees("No account in use is connected"); // An equal name proves nothing.

        tab.page.navigate(linkOn(admin));
        tab.press("Use Hospital login instead");
        tab.sees("Nothing is waiting for review");
        tab.logOut();
        tab.page.navigate("/login?code=planted&state=planted");
        tab.sees("not started in this browser");
        provider.kind = MockProvider.Kind.GOOGLE;
        tab.press("Use Hospital login");
        tab.sees("so your account needs a second factor");
        provider.kind = MockProvider.Kind.ENTRA_ID;
        tab.page.navigate("/account/security");
        tab.press("Use Hospital login");
        tab.sees("Your account is connected to Hospital login");
        return tab;
    }

    private void anOwnerConnectsOnlyAFreeIdentity(Tab admin) {
        admin.page.navigate("/account/security");
        admin.press("Connect");
        admin.sees("connected to another account");
        provider.subject = "chief";
        admin.page.navigate("/account/security");
        admin.press("Connect");
        admin.sees("Your account is connected to Hospital login");
    }

    private void disablingHoldsOnASecondNode(Tab admin) throws Exception {
        try (Portal second =
                Portal.serve(Map.of("AUSCULT_DB_URL", portal.databaseUrl()), Portal.newFolder(), Portal.freePort())) {
            Tab tab = CHROMIUM.open(second.address());
            invite(admin, "leaver");
            tab.page.navigate(linkOn(admin));
            choosePassword(tab);
            tab.logIn("leaver", PASSWORD);
            assertThat(tab.status("/api/v1/patients")).isEqualTo(200);

            admin.page.navigate(AccountRows.of(portal).pageOf("leaver"));
            admin.pressAndConfirm("Disable account");
            admin.sees("The account is disabled.");

            assertThat(tab.status("/api/v1/patients")).isEqualTo(401);
        }
    }

    private void aSecondFactorForAllGuardsSingleSignOnToo(Tab admin, Tab physician) throws Exception {
        admin.page.navigate("/account/security");
        admin.press("Set up an app");
        admin.fill("Code", Authenticator.scan(admin).code());
        admin.press("Confirm");
        admin.sees("From now on, each login asks for a code.");
        admin.page.navigate("/admin/accounts");
        admin.pressAndConfirm("Require it of everyone");
        admin.sees("Every account needs a code");

        provider.subject = "doctor";
        physician.page.navigate("/");
        physician.press("Use Hospital login");
        physician.tryCode(Authenticator.scan(physician).code());
        physician.sees("Nothing is waiting for review");
        physician.logOut();
        provider.kind = MockProvider.Kind.GOOGLE;
        physician.press("Use Hospital login");
        physician.field("Code").waitFor();

        admin.page.navigate(AccountRows.of(portal).pageOf("doctor"));
        admin.press("New link");
        physician.page.navigate(linkOn(admin));
        choosePassword(physician);
        physician.tryPassword("doctor", PASSWORD);
        for (int guess = 0; guess < 5; guess++) {
            physician.tryCode("guess");
            physician.sees("The code is wrong");
        }
        physician.tryCode("guess");
        physician.sees("too many wrong attempts");
    }

    private void theCommandLineRecoversTheAdministrator(Tab admin) throws Exception {
        String data = portal.data().toString();
        assertThat(Portal.run("user", "recover", "only-a-token", "--data", data).err())
                .contains("API tokens that still work: 1", "--revoke-tokens");
        portal.succeed("user", "recover", "only-a-token", "--revoke-tokens");
        assertThat(AccountRows.of(portal).eventsOf("only-a-token")).containsOnlyOnce("REVOKED_TOKEN by command-line");

        Portal.Outcome recovered = Portal.run("user", "recover", "chief", "--data", data);
        assertThat(recovered.status()).as(recovered.err()).isZero();
        admin.page.navigate(recovered.out().strip());
        choosePassword(admin);
        admin.tryPassword("chief", PASSWORD);
        admin.sees("Your account needs a second factor.");
        assertThat(AccountRows.of(portal).eventsOf("chief")).contains("REMOVED_SECOND_FACTOR by command-line");
    }

    private void guessesAreCountedByTheForwardedAddress() throws Exception {
        Rows rows = Rows.of(portal);
        String guessed = "insert into wrong_guess select ?, ?, now() from generate_series(1, ?::int) returning 1";
        Tab tab = CHROMIUM.open(portal.address());
        rows.texts(guessed, Sha256.of("chief"), "192.0.2.1", "19");
        rows.texts(guessed, Sha256.of("others"), "192.0.2.2", "100");

        tryFrom("192.0.2.2", tab, PASSWORD, "too many wrong attempts");
        tryFrom("192.0.2.3", tab, PASSWORD, "needs a second factor");
        tryFrom("192.0.2.3", tab, "the twentieth guess", "password is wrong");
        tryFrom("192.0.2.4", tab, PASSWORD, "too many wrong attempts");
        rows.texts("update wrong_guess set at = at - interval '15 minutes' returning 1");
        tryFrom("192.0.2.2", tab, PASSWORD, "needs a second factor");
    }

    private static void tryFrom(String address, Tab tab, String password, String answer) {
        tab.page.setExtraHTTPHeaders(Map.of("X-Forwarded-For", address));
        tab.page.navigate("/login");
        tab.expect("[autofocus]").isFocused();
        tab.tryPassword("chief", password);
        tab.sees(answer);
    }

    private static void invite(Tab admin, String username) {
        admin.page.navigate("/admin/accounts");
        admin.fill("User name", username);
        admin.press("Add account");
        admin.sees("Give this link");
    }

    /** Without the public address, at which nothing listens. */
    private static String linkOn(Tab admin) {
        String link = admin.page.locator("#link").textContent();
        assertThat(link).startsWith(PUBLIC + "/welcome?");
        return link.substring(PUBLIC.length());
    }
}
