package org.auscult.access;

import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Optional;
import java.util.UUID;
import org.auscult.base.Sha256;

/** Finds the account that a password, a token or a session stands for. */
@Stateless
@PermitAll
public class Credentials {

    @PersistenceContext
    private EntityManager entities;

    public Optional<Account> byPassword(String username, String password) {
        Optional<Account> account = new AccountBook(entities).named(username);
        return Passwords.matches(password, account.map(Account::passwordHash).orElse(null))
                ? account
                : Optional.empty();
    }

    public Optional<Account> byToken(String token) {
        return Optional.ofNullable(
                entities.createQuery("select account from ApiToken where digest = :digest", Account.class)
                        .setParameter("digest", Sha256.of(token))
                        .getSingleResultOrNull());
    }

    public Optional<Account> byId(UUID id) {
        return Optional.ofNullable(entities.find(Account.class, id));
    }
}
