package org.auscult.access.account;

import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Optional;
import java.util.UUID;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.AuditStore;
import org.auscult.base.Sha256;

/** Finds the account that a token or a login stands for. */
@Stateless
@PermitAll
public class Credentials {

    @PersistenceContext
    private EntityManager entities;

    public Optional<Account> byToken(String token, String address) {
        Account account = entities.createQuery(
                        "select account from ApiToken where digest = :digest and not account.disabled", Account.class)
                .setParameter("digest", Sha256.of(token))
                .getSingleResultOrNull();
        if (account == null) {
            new AuditStore(entities).record(AuditStore.NOBODY, Act.TOKEN_REFUSED, null, "from " + address);
        }
        return Optional.ofNullable(account);
    }

    /** A request is active if a person made it, which keeps the login alive. */
    public Optional<Account> byLogin(UUID id, boolean active) {
        var logins = new LoginStore(entities);
        Optional<Login> login = logins.live(id).filter(Login::admitted);
        if (active) {
            login.ifPresent(logins::noteActivity);
        }
        return login.map(live -> entities.find(Account.class, live.accountId()))
                .filter(account -> !account.isDisabled());
    }
}
