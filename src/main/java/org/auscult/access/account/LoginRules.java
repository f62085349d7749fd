package org.auscult.access.account;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import org.auscult.base.Queries;

/** What an administrator has switched on for every account. */
@Dependent
final class LoginRules {

    private static final String SECOND_FACTOR = "SECOND_FACTOR";
    private static final String SECOND_FACTOR_DECIDED = "SECOND_FACTOR_DECIDED";

    private final Queries queries;

    @Inject
    LoginRules(Queries queries) {
        this.queries = queries;
    }

    boolean requireSecondFactorOf(Account account) {
        return account.isSecondFactorRequired() || requireSecondFactorOfAll();
    }

    boolean requireSecondFactorOfAll() {
        return has(SECOND_FACTOR);
    }

    boolean isSecondFactorDecided() {
        return has(SECOND_FACTOR_DECIDED);
    }

    void setSecondFactorForAll(boolean required) {
        set(SECOND_FACTOR, required);
        set(SECOND_FACTOR_DECIDED, true);
    }

    private boolean has(String rule) {
        return queries.sql(Boolean.class, "select exists (select from login_rule where name = ?1)", rule)
                .one();
    }

    private void set(String rule, boolean on) {
        queries.executeSql(
                on
                        ? "insert into login_rule values (?1) on conflict do nothing"
                        : "delete from login_rule where name = ?1",
                rule);
    }
}
