package org.auscult.access.account;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.UUID;
import org.auscult.access.Roles;
import org.auscult.access.audit.Act;
import org.auscult.access.secret.NewPassword;
import org.auscult.access.secret.Passwords;
import org.auscult.base.Inputs;
import org.auscult.base.RefusedException;

/** What people do with their own account. Adding a password, token or second factor needs a recent login, since browsers are left unattended. */
@Stateless
@RolesAllowed({Roles.NURSE, Roles.PHYSICIAN, Roles.SPECIALIST, Roles.ADMIN})
public class OwnAccount {

    @Inject
    private AccountStore store;

    @Inject
    private LoginStore logins;

    @Inject
    private LoginRules rules;

    @Inject
    private LoginThrottle throttle;

    @Inject
    private Clock clock;

    @Inject
    private Caller caller;

    public AccountStatus status() {
        return AccountStatus.of(caller.account(), store, logins, rules, throttle);
    }

    public void changePassword(UUID loginId, String current, String chosen, String repeated, String address) {
        Account account = caller.account();
        NewPassword typed = account.newPassword(chosen, repeated);
        try {
            throttle.check(
                    account.getUsername(),
                    LoginThrottle.Secret.CURRENT_PASSWORD,
                    address,
                    () -> Passwords.matches(current, account.passwordHash()));
        } catch (LoginRefusedException wrong) {
            throw wrong.with(Inputs.errorsOf(typed));
        }
        Login login = recent(loginId);
        account.choosePassword(typed.checked());
        logins.endOthers(login);
        store().withdrawLinks(account);
        store().record(Act.CHOSE_PASSWORD, account, "");
    }

    public void setUpSecondFactor(UUID loginId, Enrolment enrolment, String code) {
        if (!store().setUpSecondFactor(recent(loginId), enrolment, code)) {
            throw RefusedException.invalid("The code is wrong. Enter the one that your app shows now.");
        }
    }

    public void removeSecondFactor(UUID loginId) {
        Login login = recent(loginId);
        if (rules.requireSecondFactorOf(caller.account())) {
            throw RefusedException.conflict("An administrator requires a second factor of this account.");
        }
        store().removeSecondFactor(caller.account());
        logins.endOthers(login);
    }

    /** Returns the secret of an invitation, with which single sign-on is connected as it is for a new user. */
    public String inviteSelf(UUID loginId) {
        recent(loginId);
        return store().invite(caller.account());
    }

    /** Returns the token, which cannot be read again. */
    public String issueToken(UUID loginId, String name, int days) {
        recent(loginId);
        return store().issueToken(caller.account(), name, days);
    }

    public void revokeToken(UUID tokenId) {
        store().revokeToken(store().locked(caller.account().getId()), tokenId);
    }

    public void endOtherLogins(UUID loginId) {
        logins.endOthers(recent(loginId));
        store().record(Act.LOGGED_OUT, caller.account(), "everywhere else");
    }

    /** Also locks the account. */
    private Login recent(UUID loginId) {
        Account account = store().locked(caller.account().getId());
        return logins.live(loginId)
                .filter(login -> login.accountId().equals(account.getId()) && login.isRecent(clock.instant()))
                .orElseThrow(() -> RefusedException.conflict("Log in again to make this change."));
    }

    private AccountStore store() {
        return store.actingAs(caller.account().getUsername());
    }
}
