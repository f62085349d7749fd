package org.auscult.access.account;

import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.Optional;
import java.util.UUID;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.AuditStore;
import org.auscult.access.secret.Passwords;

/** The ways to log in. Each leads through the same check for a second factor. */
@Stateless
@PermitAll
public class Logins {

    @Inject
    private AccountStore store;

    @Inject
    private LoginStore logins;

    @Inject
    private LoginRules rules;

    @Inject
    private LoginThrottle throttle;

    @Inject
    private AuditStore trail;

    @Inject
    private Clock clock;

    public LoginStep byPassword(String username, String password, String address) {

        Optional<Account> account = store.named(username);
        String hash = account.map(Account::passwordHash).orElse(null);
        // The slow hash comes before the lock, so the account is read again after it.
        throttle.check(
                username,
                LoginThrottle.Secret.PASSWORD,
                address,
                () -> Passwords.matches(password, hash)
                        && store.locked(account.orElseThrow().getId()).opensWith(hash));
        return begin(account.orElseThrow(), "password", address);
    }

    /**
     * For an identity that the provider has just vouched for.
     *
     * @param fresh whether the owner is known to be at the browser. Otherwise only a second factor that is set up already can show
     *     it, since anyone could set up a new one
     */
    public LoginStep bySingleSignOn(String identity, boolean fresh, String address) {

        Optional<Account> account = store.connectedTo(identity)
                .map(found -> store.locked(found.getId()))
                .filter(found -> !found.isDisabled());
        if (account.isEmpty()) {
            recordFailedSingleSignOn(address);
            throw new LoginRefusedException(
                    "No account in use is connected to that identity. Ask an administrator for a link.");
        }
        if (!fresh && !account.get().hasSecondFactor()) {
            recordFailedSingleSignOn(address);
            throw new LoginRefusedException(
                    "The provider does not say when you last logged in, so your account needs a second factor."
                            + " Log in with your password or a new link from an administrator, and set one up under My account.");
        }
        return begin(account.get(), "single sign-on", address);
    }

    public void recordFailedSingleSignOn(String address) {
        trail.record(AuditStore.NOBODY, Act.LOGIN_FAILED, null, "single sign-on, from " + address);
    }

    public LoginStep byCode(LoginStep step, String code, String address) {
        Account account = store.find(awaiting(step).accountId());

        throttle.check(account.getUsername(), LoginThrottle.Secret.CODE, address, () -> {
            store.locked(account.getId());
            Login login = awaiting(step); // It may have been ended during the wait for the lock.
            return step instanceof LoginStep.NeedsEnrolment enrolling
                    ? store.actingAs(account.getUsername()).setUpSecondFactor(login, enrolling.enrolment(), code)
                    : account.useCode(code, clock.instant());
        });
        return admit(step.login(), account, "second factor", address);
    }

    /** For the login that a browser had before its new one. */
    public void supersede(LoginStep.Admitted earlier) {
        logins.end(earlier.login());
    }

    public void logOut(LoginStep.Admitted admitted) {
        logins.end(admitted.login());
        Account account = store.find(admitted.account());
        trail.record(account.getUsername(), Act.LOGGED_OUT, account.getId(), "");
    }

    private Login awaiting(LoginStep step) {
        return logins.live(step.login()).orElseThrow(LoginStep::ended);
    }

    private LoginStep begin(Account account, String means, String address) {
        UUID login = logins.begin(account, address);
        if (account.hasSecondFactor()) {
            return new LoginStep.NeedsCode(login);
        }
        return rules.requireSecondFactorOf(account)
                ? new LoginStep.NeedsEnrolment(login, Enrolment.of(account))
                : admit(login, account, means, address);
    }

    private LoginStep admit(UUID login, Account account, String means, String address) {
        logins.admit(login);
        throttle.reset(account.getUsername(), address);
        trail.record(account.getUsername(), Act.LOGGED_IN, account.getId(), means + ", from " + address);
        return new LoginStep.Admitted(login, account.getId());
    }
}
