package org.auscult.access.account;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.auscult.access.AccessSettings;
import org.auscult.base.Queries;

/** The stored logins. */
@Dependent
final class LoginStore {

    /** Spares a write on most requests. */
    private static final Duration ACTIVITY_GRAIN = Duration.ofSeconds(10);

    private final Queries queries;
    private final Clock clock;

    @Inject
    LoginStore(Queries queries, Clock clock) {
        this.queries = queries;
        this.clock = clock;
    }

    UUID begin(Account account, String address) {
        UUID id = UUID.randomUUID();
        Instant now = clock.instant();
        queries.executeSql("delete from login where began_at < ?1", now.minus(AccessSettings.LONGEST_LOGIN));
        queries.executeSql("insert into login values (?1, ?2, false, ?3, ?4, ?4)", id, account.getId(), address, now);
        return id;
    }

    void admit(UUID id) {
        queries.executeSql("update login set admitted = true where id = ?1", id);
    }

    void noteActivity(Login login) {
        Instant now = clock.instant();
        if (now.isAfter(login.activeAt().plus(ACTIVITY_GRAIN))) {
            queries.executeSql("update login set active_at = ?2 where id = ?1", login.id(), now);
        }
    }

    Optional<Login> live(UUID id) {
        return live("id", id).findFirst();
    }

    List<Login> of(Account account) {
        return live("account_id", account.getId()).filter(Login::admitted).toList();
    }

    private Stream<Login> live(String column, UUID id) {
        String sql = "select id, account_id, admitted, address, began_at, active_at from login where " + column
                + " = ?1 order by began_at desc";
        return queries.sql(Login.class, sql, id).list().stream()
                .filter(login ->
                        login.isLive(clock.instant(), AccessSettings.current().longestIdle()));
    }

    void end(UUID id) {
        queries.executeSql("delete from login where id = ?1", id);
    }

    void endAll(Account account) {
        queries.executeSql("delete from login where account_id = ?1", account.getId());
    }

    void endOthers(Login kept) {
        queries.executeSql("delete from login where account_id = ?1 and id <> ?2", kept.accountId(), kept.id());
    }
}
