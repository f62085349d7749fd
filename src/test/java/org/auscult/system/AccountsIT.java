package org.auscult.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.auscult.base.Sha256;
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
        String ofToken = " where digest = '" + Sha256.of(token) + "'";
        assertThat(accounts.rows().texts("select expires_at - created_at from api_token" + ofToken))
                .containsExactly("90 days");
        accounts.rows().execute("update api_token set expires_at = created_at" + ofToken);
        program.get("queue").isProblem(401, "expires");
        accounts.rows().execute("update api_token set expires_at = null" + ofToken);
        assertThat(program.get("queue").status()).isEqualTo(200);
        tab.pressAndConfirm("Revoke Ward <b>3</b>");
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
        admin.pressAndConfirm("Reset second factor");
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
        admin.sees("A new password leaves the API tokens working.");
        admin.press("Disable account"); // Its question is declined.
        admin.page.reload();
        admin.expect("header .tag").hasText("Enabled");

        admin.pressAndConfirm("Disable account");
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

        admin.pressAndConfirm("Disable account");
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
        admin.expect("header .tag").hasText("Locked out");
        admin.follow("Accounts");
        admin.expect("tr:has-text('" + name + "')").containsText("Locked out");
        admin.follow(name);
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

    @Test
    void aPageThatIsOutOfDateDoesNotBringARoleBack() throws Exception {
        Specialist former = Specialist.join(shared, "former", "ADMIN");
        Tab stale = shared.tabOf(CHROMIUM, "admin");
        stale.page.navigate(accounts.pageOf(former.username()));
        Tab other = stale.another();
        other.page.navigate(stale.page.url());
        other.page.getByLabel("Admin").uncheck();
        other.fill("Full name", "Test Corrected");
        other.press("Save");
        other.sees("The account is saved.");

        stale.page.getByLabel("Physician").check();
        stale.press("Save");

        stale.sees("Someone else changed this account meanwhile");
        assertThat(accounts.rows()
                        .texts(
                                "select full_name || ' ' || role from account join account_role on account_id = id where username = ?",
                                former.username()))
                .containsExactly("Test Corrected SPECIALIST");
    }

    @Test
    void anAdministratorRevokesAllTokensButCannotDisableThemselvesOrPoseAsTheCommandLine() throws Exception {
        Tab admin = adminAtTheAccount();
        admin.pressAndConfirm("Revoke all tokens");
        admin.sees("There are no tokens.");
        owner.api().get("queue").isProblem(401, "token");

        admin.page.navigate(accounts.pageOf("demo-admin"));
        assertThat(admin.button("Disable account").count()).isZero();

        admin.follow("Accounts");
        admin.fill("User name", "Command-Line");
        admin.field("Clinic").selectOption(SharedPortal.FIRST_CLINIC);
        admin.press("Add account");
        admin.sees("The user name command-line is reserved");
    }

    @Test
    void aPasswordIsChangedOnceDespiteAnEndedLoginAnotherTabAndALostAnswer() throws Exception {
        Tab tab = owner.open(CHROMIUM);
        tab.page.navigate("/account/security");
        tab.page.context().clearCookies();
        changePassword(tab, password, "velvet otter mends kites");
        tab.sees("your last step was not carried out");
        tab.tryPassword(name, password);
        tab.expect("h1").hasText("My account");
        Tab other = tab.another();
        other.page.navigate("/login");
        other.tryPassword(name, password);

        tab.fill("Current password", password);
        tab.fill("New password", "velvet otter mends kites");
        tab.fill("Repeat it", "velvet otter mends kites");
        tab.pressAndLoseTheAnswer("Change password");
        tab.press("Change password");

        tab.sees("Your password was changed by your first attempt");
        assertThat(accounts.eventsOf(name)).endsWith("LOGGED_IN by " + name, "CHOSE_PASSWORD by " + name);
    }

    private Tab adminAtTheAccount() throws Exception {
        Tab admin = shared.tabOf(CHROMIUM, "admin");
        admin.page.navigate(accounts.pageOf(name));
        return admin;
    }
}
