package org.auscult.access.account;

import jakarta.annotation.Resource;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.SessionContext;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import org.auscult.access.Role;
import org.auscult.access.Roles;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.AuditStore;
import org.auscult.base.RefusedException;

/** What administrators do with accounts. */
@Stateless
@RolesAllowed(Roles.ADMIN)
public class Accounts {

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

    @Resource
    private SessionContext context;

    public List<Account> all() {
        return store().all();
    }

    public AccountStatus status(UUID id) {
        return AccountStatus.of(store().find(id), store, logins, rules, throttle);
    }

    /** Returns the secret of the link with which the new user chooses a password. */
    public String add(Account account) {
        return store().invite(store().add(account));
    }

    /** Returns the secret of a new link, for someone who lost theirs or forgot their password. */
    public String inviteAgain(UUID id) {
        return store().invite(store().locked(id));
    }

    public void change(UUID id, Set<Role> roles, boolean secondFactorRequired) {
        keepingAnAdministrator(id, account -> {
            String before = account.describeRights();
            if (!account.getRoles().equals(roles)) {
                account.assign(roles);
                store().endLoginsAndTokens(account);
            }
            account.requireSecondFactor(secondFactorRequired);
            endLoginsThatLackASecondFactor(account);
            if (!account.describeRights().equals(before)) {
                store().record(Act.CHANGED_ACCOUNT, account, "from " + before + " to " + account.describeRights());
            }
        });
    }

    public void disable(UUID id) {
        keepingAnAdministrator(id, account -> {
            account.disable();
            store().endLoginsAndTokens(account);
            store().withdrawLinks(account);
            store().record(Act.DISABLED_ACCOUNT, account, "");
        });
    }

    public void enable(UUID id) {
        store().enable(store().locked(id));
    }

    public void unlock(UUID id) {
        Account account = store().locked(id);
        throttle.resetAll(account.getUsername());
        store().record(Act.UNLOCKED_ACCOUNT, account, "");
    }

    public void resetSecondFactor(UUID id) {
        Account account = store().locked(id);
        store().removeSecondFactor(account);
        logins.endAll(account);
    }

    public void disconnectSingleSignOn(UUID id) {
        keepingAnAdministrator(id, account -> {
            account.connect(null);
            logins.endAll(account);
            store().record(Act.CHANGED_ACCOUNT, account, "single sign-on disconnected");
        });
    }

    public void endLogins(UUID id) {
        Account account = store().locked(id);
        logins.endAll(account);
        store().record(Act.LOGGED_OUT, account, "everywhere");
    }

    public void revokeToken(UUID id, UUID tokenId) {
        store().revokeToken(store().locked(id), tokenId);
    }

    public boolean isSecondFactorRequiredOfAll() {
        return rules.requireSecondFactorOfAll();
    }

    public void requireSecondFactorOfAll(boolean required) {
        store().lock();
        rules.setSecondFactorForAll(required);
        all().forEach(this::endLoginsThatLackASecondFactor);
        trail.record(actor(), Act.CHANGED_LOGIN_RULES, null, "second factor " + (required ? "required" : "optional"));
    }

    private void endLoginsThatLackASecondFactor(Account account) {
        if (!account.hasSecondFactor() && rules.requireSecondFactorOf(account)) {
            logins.endAll(account);
        }
    }

    private void keepingAnAdministrator(UUID id, Consumer<Account> change) {
        Account account = store().locked(id);
        boolean administered = account.canAdminister();
        change.accept(account);
        if (administered && all().stream().noneMatch(Account::canAdminister)) {
            throw RefusedException.conflict(
                    account.getUsername() + " is the last administrator who can log in. Set up another one first.");
        }
    }

    private AccountStore store() {
        return store.actingAs(actor());
    }

    private String actor() {
        return context.getCallerPrincipal().getName();
    }
}
