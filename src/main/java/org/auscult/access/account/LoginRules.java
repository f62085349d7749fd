package org.auscult.access.account;

import jakarta.persistence.EntityManager;

/** What an administrator has switched on for every account. */
final class LoginRules {

    private static final String SECOND_FACTOR = "SECOND_FACTOR";

    private final EntityManager entities;

    LoginRules(EntityManager entities) {
        this.entities = entities;
    }

    boolean requireSecondFactorOf(Account account) {
        return account.isSecondFactorRequired() || requireSecondFactorOfAll();
    }

    boolean requireSecondFactorOfAll() {
        return Statements.holds(entities, "exists (select from login_rule where name = ?1)", SECOND_FACTOR);
    }

    void setSecondFactorForAll(boolean required) {
        Statements.update(
                entities,
                required
                        ? "insert into login_rule values (?1) on conflict do nothing"
                        : "delete from login_rule where name = ?1",
                SECOND_FACTOR);
    }
}
