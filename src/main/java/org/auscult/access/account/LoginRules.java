package org.auscult.access.account;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import org.auscult.base.Queries;

/** What an administrator has switched on for every account. */
@Dependent
final class LoginRules {

    private static final String SECOND_FACTOR = "SECOND_FACTOR";

    private final Queries queries;

    @Inject
    LoginRules(Queries queries) {
        this.queries = queries;
    }

    boolean requireSecondFactorOf(Account account) {
        return account.isSecondFactorRequired() || requireSecondFactorOfAll();
    }

    boolean requireSecondFactorOfAll() {
        return queries.sql(Boolean.class, "select exists (select from login_rule where name = ?1)", SECOND_FACTOR)
                .one();
    }

    void setSecondFactorForAll(boolean required) {
        queries.executeSql(
                required
                        ? "insert into login_rule values (?1) on conflict do nothing"
                        : "delete from login_rule where name = ?1",
                SECOND_FACTOR);
    }
}
