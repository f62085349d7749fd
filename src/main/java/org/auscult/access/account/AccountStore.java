package org.auscult.access.account;

import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.AuditStore;
import org.auscult.access.secret.Secrets;
import org.auscult.base.RefusedException;
import org.auscult.base.Sha256;
import org.auscult.base.Times;
import org.jspecify.annotations.Nullable;

/**
 * The stored accounts, and the changes that several services share, each with its event on the audit trail. It checks no
 * roles, so that the command line can use it as well as {@link Accounts}.
 */
public final class AccountStore {

    /** The entities that this class needs in its persistence unit. */
    public static final List<Class<?>> ENTITIES = List.of(Account.class, ApiToken.class, Invitation.class);

    private final EntityManager entities;
    private final String actor;

    /** For reading, and for commands. */
    public AccountStore(EntityManager entities) {
        this(entities, AuditStore.COMMAND_LINE);
    }

    AccountStore(EntityManager entities, String actor) {
        this.entities = entities;
        this.actor = actor;
    }

    public Optional<Account> named(String username) {
        return Optional.ofNullable(entities.createQuery("from Account where username = :username", Account.class)
                .setParameter("username", Account.canonical(username))
                .getSingleResultOrNull());
    }

    Optional<Account> connectedTo(String identity) {
        return Optional.ofNullable(entities.createQuery("from Account where outsideIdentity = :identity", Account.class)
                .setParameter("identity", identity)
                .getSingleResultOrNull());
    }

    public List<Account> all() {
        return entities.createQuery("from Account order by username", Account.class)
                .getResultList();
    }

    Account find(UUID id) {
        return RefusedException.unlessFound(entities.find(Account.class, id), "account");
    }

    /** One lock for all accounts: changes are rare, and the rule about the last administrator spans them. */
    public void lock() {
        Statements.lockKey(entities, "accounts");
    }

    /** The account as it is now, for a change. */
    Account locked(UUID id) {
        lock();
        Account account = find(id);
        entities.refresh(account);
        return account;
    }

    public Account add(Account account) {
        lock();
        if (named(account.getUsername()).isPresent()) {
            throw RefusedException.conflict("The user name " + account.getUsername() + " is taken.");
        }
        entities.persist(account);
        record(Act.ADDED_ACCOUNT, account, account.describeRights());
        return account;
    }

    /** For a command. Returns the token, which cannot be read again. */
    public String issueToken(Account account) {
        return issueToken(account, "Command line");
    }

    String issueToken(Account account, String name) {
        account.requireEnabled();
        String secret = Secrets.generate();
        var token = new ApiToken(account, name, secret);
        entities.persist(token);
        record(Act.ISSUED_TOKEN, account, token.getId().toString());
        return secret;
    }

    List<ApiToken> tokensOf(Account account) {
        return entities.createQuery("from ApiToken where account = :account order by createdAt", ApiToken.class)
                .setParameter("account", account)
                .getResultList();
    }

    /** Returns whether there was such a token. */
    public boolean revokeToken(String secret) {
        lock();
        List<ApiToken> found = entities.createQuery("from ApiToken where digest = :digest", ApiToken.class)
                .setParameter("digest", Sha256.of(secret))
                .getResultList();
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
        entities.remove(token);
        record(Act.REVOKED_TOKEN, token.account(), token.getId().toString());
    }

    void endLoginsAndTokens(Account account) {
        new LoginStore(entities).endAll(account);
        tokensOf(account).forEach(this::revoke);
    }

    /** Returns whether the code was right. The account's other logins end, since they were made without it. */
    boolean setUpSecondFactor(Login login, Enrolment enrolment, String code) {
        Account account = find(login.accountId());
        boolean right = account.enrol(enrolment, code, Times.now());
        if (right) {
            new LoginStore(entities).endOthers(login);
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

    void enable(Account account) {
        if (account.isDisabled()) {
            account.enable();
            record(Act.ENABLED_ACCOUNT, account, "");
        }
    }

    /** Undoes all that can keep an owner out, and returns the secret of a link to choose a password. */
    public String recover(String username) {
        lock();
        Account account = named(username).orElseThrow(() -> RefusedException.notFound("account"));
        enable(account);
        removeSecondFactor(account);
        new LoginStore(entities).endAll(account);
        return invite(account);
    }

    /** Returns the secret of a link to choose the account's password. Earlier links stop working. */
    public String invite(Account account) {
        account.requireEnabled();
        withdrawLinks(account);
        record(Act.ISSUED_LINK, account, "");
        return newInvitation(account);
    }

    void withdrawLinks(Account account) {
        entities.createQuery("delete from Invitation where account = :account")
                .setParameter("account", account)
                .executeUpdate();
    }

    /** Returns the secret of a link to set up an administrator. Earlier links stop working. */
    public String inviteFirstAdministrator() {
        withdrawSetupLinks();
        return newInvitation(null);
    }

    public void withdrawSetupLinks() {
        entities.createQuery("delete from Invitation where account is null").executeUpdate();
    }

    private String newInvitation(@Nullable Account account) {
        String secret = Secrets.generate();
        entities.persist(new Invitation(account, secret));
        return secret;
    }

    void record(Act act, Account account, String detail) {
        new AuditStore(entities)
                .record(actor, act, account.getId(), account.getUsername() + (detail.isEmpty() ? "" : ": " + detail));
    }
}
