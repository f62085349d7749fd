package org.auscult.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What people do with their own accounts, and administrators with everyone's. */
@OnSharedPortal
class AccountsIT {

    private static final String WRONG = "The user name or password is wrong.";

    @RegisterExtension
    static final Chromium CHROMIUM = new Chromium();

    private final SharedPortal shared;
    private final AccountRows accounts;
    private final Specialist owner;
    private final String name;
    private final String password;

    AccountsIT(SharedPortal shared) throws Exception {
        this.shared = shared;
        accounts = AccountRows.of(shared.portal());
        owner = Specialist.join(shared, "owner");
        name = owner.username();
        password = SharedPortal.passwordOf(shared.portal(), "specialist");
    }

    @Test
    void anOwnerChangesThePasswordAndManagesTokens() throws Exception {
        Tab elsewhere = owner.open(CHROMIUM);
        Tab tab = owner.open(CHROMIUM);
        tab.follow("Test owner");
        changePassword(tab, "not the password", "qwerty");
        tab.expect("#password .notice.error")
                .containsText(new String[] {"current password is wrong", "12 to 256", "is common"});
        changePassword(tab, password, "passwordpassword");
        tab.expect("#password .notice.error").containsText(new String[] {"This password is common"});
        tab.expect("#password .notice.error").hasCount(1);
        changePassword(tab, password, "velvet otter mends kites");
        tab.sees("Your password is changed");
        assertThat(elsewhere.status("/api/v1/queue")).isEqualTo(401);

        tab.fill("Token name", "Ward <b>3</b>");
        tab.press("Make token");
        String token = tab.page.locator("#token").textContent();
        var program = new Client(shared.portal().address(), token);
        assertThat(program.get("queue").status()).isEqualTo(200);
        assertThat(accounts.rows().texts("select t::text from api_token t union all select e::text from audit_event e"))
                .noneMatch(row -> row.contains(token) || row.contains("velvet"));
        tab.isAccessible();
        tab.press("Revoke Ward <b>3</b>");
        tab.sees("The token is revoked.");
        program.get("queue").isProblem(401, "token");
        assertThat(owner.api().get("queue").status()).isEqualTo(200);

        tab.page.waitForLoadState();
        accounts.letPass(11, name);
        tab.fill("Token name", "Unattended");
        tab.press("Make token");
        tab.sees("Log in again to make this change.");
        tab.logOut();
        tab.logIn(name, "velvet otter mends kites");
        assertThat(accounts.eventsOf(name))
                .containsSubsequence(
                        "LOGGED_IN by " + name,
                        "LOGIN_FAILED by ",
                        "CHOSE_PASSWORD by " + name,
                        "ISSUED_TOKEN by " + name,
                        "REVOKED_TOKEN by " + name,
                        "LOGGED_OUT by " + name);
    }

    private static void changePassword(Tab tab, String current, String chosen) {
        tab.page.waitForLoadState();
        tab.fill("Current password", current);
        tab.fill("New password", chosen);
        tab.fill("Repeat it", chosen);
        tab.press("Change password");
    }

    @Test
    void aRequiredSecondFactorGuardsTheLoginAndEachCodeCountsOnce() throws Exception {
        Tab tab = owner.open(CHROMIUM);
        Tab admin = adminAtTheAccount();
        admin.page.getByLabel("Require a second factor").check();
        admin.press("Save");
        admin.sees("To be set up at the next login");
        admin.isAccessible();

        tab.page.navigate("/account/security");
        tab.tryPassword(name, password);
        Authenticator app = Authenticator.scan(tab);
        tab.isAccessible();
        assertThat(tab.status("/api/v1/queue")).isEqualTo(401);
        String used = app.code();
        tab.tryCode(used);
        tab.sees("Each login asks for a code");
        assertThat(tab.button("Remove second factor").count()).isZero();

        tab.logOut();
        tab.tryPassword(name, password);
        tab.tryCode(used);
        tab.sees("The code is wrong, or has been used.");
        assertThat(tab.status("/api/v1/queue")).isEqualTo(401);
        tab.tryCode(app.nextCode());
        tab.button("Log out").waitFor();

        admin.page.reload();
        admin.press("Reset second factor");
        admin.sees("To be set up at the next login");
        assertThat(tab.status("/api/v1/queue")).isEqualTo(401);
        assertThat(accounts.eventsOf(name))
                .containsSubsequence(
                        "CHANGED_ACCOUNT by demo-admin",
                        "SET_UP_SECOND_FACTOR by " + name,
                        "LOGIN_FAILED by ",
                        "REMOVED_SECOND_FACTOR by demo-admin");
    }

    @Test
    void disablingEndsLoginsTokensAndLinksForGood() throws Exception {
        Tab tab = owner.open(CHROMIUM);
        Tab admin = adminAtTheAccount();
        admin.press("New link");
        String link = admin.page.locator("#link").textContent();

        admin.press("Disable account");
        admin.sees("The account is disabled.");
        assertThat(tab.status("/api/v1/queue")).isEqualTo(401);
        owner.api().get("queue").isProblem(401, "token");
        admin.page.waitForLoadState();
        admin.press("Enable account");
        admin.sees("The account is enabled.");

        assertThat(tab.status("/api/v1/queue")).isEqualTo(401);
        owner.api().get("queue").isProblem(401, "token");
        tab.page.navigate(link);
        tab.sees("This link has been used");
        owner.logIn(tab);

        admin.page.getByLabel("Physician").check();
        admin.press("Save");
        admin.sees("The account is saved.");
        assertThat(tab.status("/api/v1/queue")).isEqualTo(401);
        owner.logIn(tab);
        assertThat(tab.status("/api/v1/patients")).isEqualTo(200);

        admin.press("Disable account");
        admin.sees("The account is disabled.");
        tab.page.navigate("/");
        tab.tryPassword(name, password);
        tab.sees(WRONG);
    }

    @Test
    void fiveWrongPasswordsHoldUpTheRightOneUntilAnAdministratorUnlocks() throws Exception {
        Tab tab = CHROMIUM.open(shared.portal().address());
        tab.page.navigate("/");
        for (int guess = 0; guess < 5; guess++) {
            tab.tryPassword(guess % 2 == 0 ? name : name.toUpperCase(Locale.ROOT), "guess " + guess);
            tab.sees(WRONG);
        }
        tab.tryPassword(name, password);
        tab.sees("too many wrong attempts");

        Tab admin = adminAtTheAccount();
        admin.press("Unlock");
        admin.sees("The wrong attempts are forgotten.");
        owner.logIn(tab);
        assertThat(accounts.eventsOf(name))
                .endsWith(
                        "LOGIN_FAILED by ",
                        "LOGIN_THROTTLED by ",
                        "UNLOCKED_ACCOUNT by demo-admin",
                        "LOGGED_IN by " + name);
    }

    private Tab adminAtTheAccount() throws Exception {
        Tab admin = shared.tabOf(CHROMIUM, "admin");
        admin.page.navigate(accounts.pageOf(name));
        return admin;
    }
}
