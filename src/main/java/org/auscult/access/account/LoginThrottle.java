package org.auscult.access.account;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.AuditStore;
import org.auscult.base.Queries;
import org.auscult.base.Sha256;
import org.auscult.base.Slugs;

/**
 * Limits guesses at passwords and codes. The tightest limit is on one name from one address, so that a single stranger
 * cannot lock a physician out. Names without an account count alike, so that a refusal tells nothing.
 */
@Dependent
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

    private final Queries queries;
    private final Clock clock;
    private final AccountStore accounts;
    private final AuditStore trail;

    @Inject
    LoginThrottle(Queries queries, Clock clock, AccountStore accounts, AuditStore trail) {
        this.queries = queries;
        this.clock = clock;
        this.accounts = accounts;
        this.trail = trail;
    }

    /** Guesses at one name are checked one at a time, so that many at once cannot outrun the count. */
    void check(String username, Secret secret, String address, BooleanSupplier isRight) {
        String digest = digestOf(username);
        queries.lockKey(digest);
        if (isOverLimit(digest, address)) {
            record(Act.LOGIN_THROTTLED, username, secret, address);
            throw new LoginRefusedException("There were too many wrong attempts. Try again in " + MEMORY.toMinutes()
                    + " minutes, or ask an administrator.");
        }
        if (!isRight.getAsBoolean()) {
            queries.executeSql("delete from wrong_guess where at <= ?1", since());
            queries.executeSql("insert into wrong_guess values (?1, ?2, ?3)", digest, address, clock.instant());
            record(Act.LOGIN_FAILED, username, secret, address);
            throw new LoginRefusedException(secret.refusal);
        }
    }

    private boolean isOverLimit(String digest, String address) {
        return queries.sql(Boolean.class, """
                select count(*) filter (where name_digest = ?1 and address = ?2) >= ?4
                or count(*) filter (where name_digest = ?1) >= ?5
                or count(*) filter (where address = ?2) >= ?6
                from wrong_guess where at > ?3
                """, digest, address, since(), PER_NAME_AND_ADDRESS, PER_NAME, PER_ADDRESS)
                .one();
    }

    /** Those with enough wrong guesses to hold up a login from some address. */
    List<Account> lockedOutAmong(List<Account> candidates) {
        List<String> digests = queries.sql(
                        String.class,
                        "select name_digest from wrong_guess where at > ?1 group by name_digest having count(*) >= ?2",
                        since(),
                        PER_NAME_AND_ADDRESS)
                .list();
        return candidates.stream()
                .filter(account -> digests.contains(digestOf(account.getUsername())))
                .toList();
    }

    void reset(String username, String address) {
        queries.executeSql(
                "delete from wrong_guess where name_digest = ?1 and address = ?2", digestOf(username), address);
    }

    void resetAll(String username) {
        queries.executeSql("delete from wrong_guess where name_digest = ?1", digestOf(username));
    }

    /** An unknown name stays off the trail, since it may be a password. */
    private void record(Act act, String username, Secret secret, String address) {
        Optional<Account> account = accounts.named(username);
        String detail = "%s of %s, from %s"
                .formatted(Slugs.of(secret), account.map(Account::getUsername).orElse("an unknown name"), address);
        trail.record(AuditStore.NOBODY, act, account.map(Account::getId).orElse(null), detail);
    }

    private static String digestOf(String username) {
        return Sha256.of(Account.canonical(username));
    }

    private Instant since() {
        return clock.instant().minus(MEMORY);
    }
}
