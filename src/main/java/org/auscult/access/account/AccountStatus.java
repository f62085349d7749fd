package org.auscult.access.account;

import java.io.Serializable;
import java.util.List;

/**
 * An account with its logins and tokens.
 *
 * @param needsSecondFactor by its own setting, or by the rule for all
 * @param throttled whether wrong guesses may be holding up its logins
 */
public record AccountStatus(
        Account account, boolean needsSecondFactor, boolean throttled, List<Login> logins, List<ApiToken> tokens)
        implements Serializable {

    static AccountStatus of(
            Account account, AccountStore store, LoginStore logins, LoginRules rules, LoginThrottle throttle) {
        return new AccountStatus(
                account,
                rules.requireSecondFactorOf(account),
                !throttle.lockedOutAmong(List.of(account)).isEmpty(),
                logins.of(account),
                store.tokensOf(account));
    }
}
