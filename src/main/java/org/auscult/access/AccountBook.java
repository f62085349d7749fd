package org.auscult.access;

import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.Optional;
import org.auscult.base.RefusedException;
import org.auscult.base.Sha256;
import org.jspecify.annotations.Nullable;

/** The stored accounts. It checks no roles, so that the command line can use it as well as {@link Accounts}. */
public final class AccountBook {

    /** The entities that this class needs in its persistence unit. */
    public static final List<Class<?>> ENTITIES = List.of(Account.class, ApiToken.class, Invitation.class);

    private final EntityManager entities;

    public AccountBook(EntityManager entities) {
        this.entities = entities;
    }

    public Optional<Account> named(String username) {
        return Optional.ofNullable(entities.createQuery("from Account where username = :username", Account.class)
                .setParameter("username", Account.canonical(username))
                .getSingleResultOrNull());
    }

    public List<Account> all() {
        return entities.createQuery("from Account order by username", Account.class)
                .getResultList();
    }

    public Account add(Account account) {
        if (named(account.getUsername()).isPresent()) {
            throw RefusedException.conflict("The user name " + account.getUsername() + " is taken.");
        }
        entities.persist(account);
        return account;
    }

    /** Returns the token, which cannot be read again. */
    public String issueToken(Account account) {
        String secret = Secrets.generate();
        entities.persist(new ApiToken(account, secret));
        return secret;
    }

    /** Returns whether there was such a token. */
    public boolean revokeToken(String secret) {
        return 0
                < entities.createQuery("delete from ApiToken where digest = :digest")
                        .setParameter("digest", Sha256.of(secret))
                        .executeUpdate();
    }

    /** Returns the secret of a link to choose the account's password. Earlier links stop working. */
    public String invite(Account account) {
        entities.createQuery("delete from Invitation where account = :account")
                .setParameter("account", account)
                .executeUpdate();
        return newInvitation(account);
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
}
