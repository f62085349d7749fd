package org.auscult.access.account;

import jakarta.persistence.EntityManager;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.AuditStore;
import org.auscult.base.Sha256;
import org.auscult.base.Slugs;
import org.auscult.base.Times;

/**
 * Limits guesses at passwords and codes. The tightest limit is on one name from one address, so that a single stranger
 * cannot lock a physician out. Names without an account count alike, so that a refusal tells nothing.
 */
final class LoginThrottle {

    private static final Duration MEMORY = Duration.ofMinutes(15);
    private static final int PER_NAME_AND_ADDRESS = 5;
    private static final int PER_NAME = 20;
    private static final int PER_ADDRESS = 100;

    enum Secret {
        PASSWORD("The user name or password is wrong."),
        CURRENT_PASSWORD("The current password is wrong."),
        CODE("The code is wrong, or has been used. Enter the next one that your app shows.");

        private final String refusal;

        Secret(String refusal) {
            this.refusal = refusal;
        }
    }

    private final EntityManager entities;
    private final String username;
    private final String digest;

    LoginThrottle(EntityManager entities, String username) {
        this.entities = entities;
        this.username = username;
        this.digest = Sha256.of(Account.canonical(username));
    }

    /** Guesses at one name take turns, so that many at once cannot outrun the count. */
    void check(Secret secret, String address, BooleanSupplier isRight) {
        Statements.lockKey(entities, digest);
        if (isOverLimit(address)) {
            record(Act.LOGIN_THROTTLED, secret, address);
            throw new LoginRefusedException("There were too many wrong attempts. Try again in " + MEMORY.toMinutes()
                    + " minutes, or ask an administrator.");
        }
        if (!isRight.getAsBoolean()) {
            Statements.update(entities, "delete from wrong_guess where at <= ?1", since());
            Statements.update(entities, "insert into wrong_guess values (?1, ?2, ?3)", digest, address, Times.now());
            record(Act.LOGIN_FAILED, secret, address);
            throw new LoginRefusedException(secret.refusal);
        }
    }

    private boolean isOverLimit(String address) {
        return Statements.holds(entities, """
                count(*) filter (where name_digest = ?1 and address = ?2) >= ?4
                or count(*) filter (where name_digest = ?1) >= ?5
                or count(*) filter (where address = ?2) >= ?6
                from wrong_guess where at > ?3
                """, digest, address, since(), PER_NAME_AND_ADDRESS, PER_NAME, PER_ADDRESS);
    }

    /** Whether there were enough to hold up a login from some address. */
    boolean areMany() {
        return Statements.holds(
                entities,
                "count(*) >= ?3 from wrong_guess where name_digest = ?1 and at > ?2",
                digest,
                since(),
                PER_NAME_AND_ADDRESS);
    }

    void reset(String address) {
        Statements.update(entities, "delete from wrong_guess where name_digest = ?1 and address = ?2", digest, address);
    }

    void resetAll() {
        Statements.update(entities, "delete from wrong_guess where name_digest = ?1", digest);
    }

    /** An unknown name stays off the trail, since it may be a password. */
    private void record(Act act, Secret secret, String address) {
        Optional<Account> account = new AccountStore(entities).named(username);
        String detail = "%s of %s, from %s"
                .formatted(Slugs.of(secret), account.map(Account::getUsername).orElse("an unknown name"), address);
        new AuditStore(entities)
                .record(AuditStore.NOBODY, act, account.map(Account::getId).orElse(null), detail);
    }

    private static Instant since() {
        return Times.now().minus(MEMORY);
    }
}
