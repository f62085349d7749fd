package org.auscult.access.account;

import jakarta.persistence.EntityManager;
import java.io.Serializable;
import java.util.List;

/**
 * An account with all that opens it.
 *
 * @param needsSecondFactor by its own setting, or by the rule for all
 * @param throttled whether wrong guesses may be holding up its logins
 */
public record AccountStatus(
        Account account, boolean needsSecondFactor, boolean throttled, List<Login> logins, List<ApiToken> tokens)
        implements Serializable {

    static AccountStatus of(Account account, EntityManager entities) {
        return new AccountStatus(
                account,
                new LoginRules(entities).requireSecondFactorOf(account),
                new LoginThrottle(entities, account.getUsername()).areMany(),
                new LoginStore(entities).of(account),
                new AccountStore(entities).tokensOf(account));
    }
}
