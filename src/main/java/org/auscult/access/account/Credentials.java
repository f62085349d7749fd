package org.auscult.access.account;

import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.Optional;
import java.util.UUID;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.AuditStore;
import org.auscult.base.Queries;
import org.auscult.base.Sha256;

/** Finds the account that a token or a login stands for. */
@Stateless
@PermitAll
public class Credentials {

    @Inject
    private Queries queries;

    @Inject
    private LoginStore logins;

    @Inject
    private AuditStore trail;

    @Inject
    private Clock clock;

    public Optional<Account> byToken(String token, String address) {
        Optional<Account> account = queries.jpql(
                        Account.class,
                        "select account from ApiToken where digest = ?1 and not account.disabled and (expiresAt is null or expiresAt > ?2)",
                        Sha256.of(token),
                        clock.instant())
                .first();
        if (account.isEmpty()) {
            trail.record(AuditStore.NOBODY, Act.TOKEN_REFUSED, null, "from " + address);
        }
        return account;
    }

    /** A request is active if a person made it, which keeps the login alive. */
    public Optional<Account> byLogin(UUID id, boolean active) {

        Optional<Login> login = logins.live(id).filter(Login::admitted);
        if (active) {
            login.ifPresent(logins::noteActivity);
        }
        return login.flatMap(live -> queries.find(Account.class, live.accountId()))
                .filter(account -> !account.isDisabled());
    }
}
