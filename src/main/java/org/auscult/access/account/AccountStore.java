package org.auscult.access.account;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.auscult.access.Role;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.AuditStore;
import org.auscult.access.secret.Secrets;
import org.auscult.base.Queries;
import org.auscult.base.RefusedException;
import org.auscult.base.Sha256;
import org.jspecify.annotations.Nullable;

/**
 * The stored accounts, and the changes that several services share, each with its event on the audit trail. It checks no
 * roles, so that the command line can use it as well as {@link Accounts}.
 */
@Dependent
public final class AccountStore {

    /** The entities that this class needs in its persistence unit. */
    public static final List<Class<?>> ENTITIES =
            List.of(Account.class, ApiToken.class, Clinic.class, Invitation.class);

    private final Queries queries;
    private final Clock clock;
    private final LoginStore logins;
    private final LoginRules rules;
    private final String actor;

    /** For reading, and for commands. */
    @Inject
    public AccountStore(Queries queries, Clock clock) {
        this(queries, clock, AuditStore.COMMAND_LINE);
    }

    private AccountStore(Queries queries, Clock clock, String actor) {
        this.queries = queries;
        this.clock = clock;
        this.logins = new LoginStore(queries, clock);
        this.rules = new LoginRules(queries);
        this.actor = actor;
    }

    /** For changes that a user makes. */
    AccountStore actingAs(String username) {
        return new AccountStore(queries, clock, username);
    }

    public ClinicStore clinics() {
        return new ClinicStore(queries, clock, actor);
    }

    public Optional<Account> named(String username) {
        return queries.jpql(Account.class, "from Account where username = ?1", Account.canonical(username))
                .first();
    }

    Optional<Account> connectedTo(String identity) {
        return queries.jpql(Account.class, "from Account where outsideIdentity = ?1", identity)
                .first();
    }

    public List<Account> all() {
        return queries.jpql(Account.class, "from Account order by username").list();
    }

    Account find(UUID id) {
        return queries.get(Account.class, id, "account");
    }

    /** One lock for all accounts: changes are rare, and the rule about the last administrator spans them. */
    public void lock() {
        queries.lockKey("accounts");
    }

    /** The account as it is now, for a change. */
    Account locked(UUID id) {
        lock();
        Account account = find(id);
        queries.refresh(account);
        return account;
    }

    /** An account that has joined no clinic joins the first. */
    public Account add(Account account) {
        if (account.getUsername().equals(AuditStore.COMMAND_LINE)) {
            throw RefusedException.invalid("The user name " + AuditStore.COMMAND_LINE
                    + " is reserved: the audit trail gives it to what commands do.");
        }
        return store(account);
    }

    /** The administrator as whom commands call the portal. */
    public Account ofCommands() {
        return named(AuditStore.COMMAND_LINE)
                .orElseGet(() -> store(new Account(AuditStore.COMMAND_LINE, "Command line", Set.of(Role.ADMIN))));
    }

    private Account store(Account account) {
        lock();
        if (named(account.getUsername()).isPresent()) {
            throw RefusedException.conflict("The user name " + account.getUsername() + " is taken.");
        }
        if (account.getClinics().isEmpty()) {
            account.join(clinics().find(Clinic.FIRST));
        }
        queries.persist(account);
        record(Act.ADDED_ACCOUNT, account, account.describeRights());
        return account;
    }

    /** For a command. Returns the token, which cannot be read again. */
    public String issueToken(Account account) {
        return issueToken(account, ApiToken.USUAL_DAYS);
    }

    public String issueToken(Account account, int days) {
        return issueToken(account, "Command line", days);
    }

    String issueToken(Account account, String name, int days) {
        account.requireEnabled();
        String secret = Secrets.generate();
        var token = new ApiToken(account, name, secret, clock.instant(), days);
        queries.persist(token);
        record(Act.ISSUED_TOKEN, account, token.getId().toString());
        return secret;
    }

    public List<ApiToken> tokensOf(Account account) {
        return queries.jpql(ApiToken.class, "from ApiToken where account = ?1 order by createdAt", account)
                .list();
    }

    /** Returns whether there was such a token. */
    public boolean revokeToken(String secret) {
        lock();
        List<ApiToken> found = queries.jpql(ApiToken.class, "from ApiToken where digest = ?1", Sha256.of(secret))
                .list();
        found.forEach(this::revoke);
        return !found.isEmpty();
    }

    void revokeToken(Account account, UUID tokenId) {
        revoke(tokensOf(account).stream()
                .filter(token -> token.getId().equals(tokenId))
                .findFirst()
                .orElseThrow(() -> RefusedException.notFound("token")));
    }

    private void revoke(ApiToken token) {
        queries.remove(token);
        record(Act.REVOKED_TOKEN, token.account(), token.getId().toString());
    }

    void endLoginsAndTokens(Account account) {
        logins.endAll(account);
        revokeTokens(account);
    }

    public void revokeTokens(Account account) {
        tokensOf(account).forEach(this::revoke);
    }

    /** Returns whether the code was right. The account's other logins end, since they were made without it. */
    boolean setUpSecondFactor(Login login, Enrolment enrolment, String code) {
        Account account = find(login.accountId());
        boolean right = account.enrol(enrolment, code, clock.instant());
        if (right) {
            logins.endOthers(login);
            record(Act.SET_UP_SECOND_FACTOR, account, "");
        }
        return right;
    }

    void removeSecondFactor(Account account) {
        if (account.hasSecondFactor()) {
            account.removeSecondFactor();
            record(Act.REMOVED_SECOND_FACTOR, account, "");
        }
    }

    /** Its logins, tokens and links end for good. */
    public void disable(Account account) {
        account.disable();
        endLoginsAndTokens(account);
        withdrawLinks(account);
        record(Act.DISABLED_ACCOUNT, account, "");
    }

    void requireSecondFactorOfAll(boolean required) {
        lock();
        rules.setSecondFactorForAll(required);
        all().forEach(this::endLoginsThatLackASecondFactor);
        new AuditStore(queries, clock)
                .record(actor, Act.CHANGED_LOGIN_RULES, null, "second factor " + (required ? "required" : "optional"));
    }

    /** What an administrator has decided stays. */
    public void requireSecondFactorUnlessDecided() {
        if (!rules.isSecondFactorDecided()) {
            requireSecondFactorOfAll(true);
        }
    }

    void endLoginsThatLackASecondFactor(Account account) {
        if (!account.hasSecondFactor() && rules.requireSecondFactorOf(account)) {
            logins.endAll(account);
        }
    }

    public void enable(Account account) {
        if (account.isDisabled()) {
            account.enable();
            record(Act.ENABLED_ACCOUNT, account, "");
        }
    }

    /** Undoes all that can keep an owner out, and returns the secret of a link to choose a password. */
    public String recover(Account account) {
        enable(account);
        removeSecondFactor(account);
        logins.endAll(account);
        return invite(account);
    }

    /** Returns the secret of a link to choose the account's password. Earlier links stop working. */
    public String invite(Account account) {
        account.requireEnabled();
        if (account.isOfCommands()) {
            throw RefusedException.conflict(
                    "Commands act as " + account.getUsername() + ", so nobody can log in as it.");
        }
        withdrawLinks(account);
        record(Act.ISSUED_LINK, account, "");
        return newInvitation(account);
    }

    void withdrawLinks(Account account) {
        queries.executeJpql("delete from Invitation where account = ?1", account);
    }

    /** Returns the secret of a link to set up an administrator. Earlier links stop working. */
    public String inviteFirstAdministrator() {
        withdrawSetupLinks();
        return newInvitation(null);
    }

    public void withdrawSetupLinks() {
        queries.executeJpql("delete from Invitation where account is null");
    }

    private String newInvitation(@Nullable Account account) {
        String secret = Secrets.generate();
        queries.persist(new Invitation(account, secret, clock.instant()));
        return secret;
    }

    void record(Act act, Account account, String detail) {
        new AuditStore(queries, clock)
                .record(actor, act, account.getId(), account.getUsername() + (detail.isEmpty() ? "" : ": " + detail));
    }
}
