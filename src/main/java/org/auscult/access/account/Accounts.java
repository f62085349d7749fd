package org.auscult.access.account;

import jakarta.annotation.Resource;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.SessionContext;
import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import org.auscult.access.Role;
import org.auscult.access.Roles;
import org.auscult.access.audit.Act;
import org.auscult.base.RefusedException;
import org.auscult.base.Text;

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
    private Event<RightsChanged> rightsChanged;

    @Resource
    private SessionContext context;

    public List<Account> all() {
        return store().all();
    }

    public List<Account> lockedOut() {
        return throttle.lockedOutAmong(all());
    }

    public AccountStatus status(UUID id) {
        return AccountStatus.of(store().find(id), store, logins, rules, throttle);
    }

    /** Returns the secret of the link with which the new user chooses a password. */
    public String add(Account account, UUID clinic) {
        store().lock();
        account.join(store().clinics().find(clinic));
        return store().invite(store().add(account));
    }

    /** Returns the secret of a new link, for someone who lost theirs or forgot their password. */
    public String inviteAgain(UUID id) {
        return store().invite(store().locked(id));
    }

    /** Leaving a clinic ends the logins, whose open pages hold its patients. Tokens are limited from their next request. */
    public void change(UUID id, AccountChange change) {
        keepingAnAdministrator(id, account -> {
            String rights = account.describeRights();
            String name = account.getFullName();
            String email = account.getEmail();
            Set<Role> roles = account.getRoles();
            List<Clinic> clinics = account.getClinics();
            account.change(
                    change,
                    change.clinics().stream().map(store().clinics()::find).toList());
            if (!account.getRoles().equals(roles)) {
                store().endLoginsAndTokens(account);
            } else if (!account.getClinics().containsAll(clinics)) {
                logins.endAll(account);
            }
            store().endLoginsThatLackASecondFactor(account);
            recordChange(account, "", rights, account.describeRights());
            recordChange(account, "full name ", name, account.getFullName());
            recordChange(account, "e-mail address ", Text.quoted(email), Text.quoted(account.getEmail()));
        });
    }

    private void recordChange(Account account, String what, String before, String after) {
        if (!before.equals(after)) {
            store().record(Act.CHANGED_ACCOUNT, account, what + "from " + before + " to " + after);
        }
    }

    public void disable(UUID id) {
        keepingAnAdministrator(id, account -> {
            if (account.getUsername().equals(actor())) {
                throw RefusedException.conflict("You cannot disable your own account. Ask another administrator.");
            }
            store().disable(account);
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

    public void revokeTokens(UUID id) {
        store().revokeTokens(store().locked(id));
    }

    public boolean isSecondFactorRequiredOfAll() {
        return rules.requireSecondFactorOfAll();
    }

    public void requireSecondFactorOfAll(boolean required) {
        store().requireSecondFactorOfAll(required);
    }

    private void keepingAnAdministrator(UUID id, Consumer<Account> change) {
        Account account = store().locked(id);
        boolean administered = account.canAdminister();
        change.accept(account);
        if (administered && all().stream().noneMatch(Account::canAdminister)) {
            throw RefusedException.conflict(
                    account.getUsername() + " is the last administrator who can log in. Set up another one first.");
        }
        rightsChanged.fire(new RightsChanged());
    }

    private AccountStore store() {
        return store.actingAs(actor());
    }

    private String actor() {
        return context.getCallerPrincipal().getName();
    }
}
