package org.auscult.access.account;

import jakarta.persistence.EntityManager;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.auscult.access.AccessSettings;
import org.auscult.base.Sql;
import org.auscult.base.Times;

/** The stored logins. */
final class LoginStore {

    /** Spares a write on most requests. */
    private static final Duration ACTIVITY_GRAIN = Duration.ofSeconds(10);

    private final EntityManager entities;

    LoginStore(EntityManager entities) {
        this.entities = entities;
    }

    UUID begin(Account account, String address) {
        UUID id = UUID.randomUUID();
        Instant now = Times.now();
        update("delete from login where began_at < ?1", now.minus(AccessSettings.LONGEST_LOGIN));
        update("insert into login values (?1, ?2, false, ?3, ?4, ?4)", id, account.getId(), address, now);
        return id;
    }

    void admit(UUID id) {
        update("update login set admitted = true where id = ?1", id);
    }

    void noteActivity(Login login) {
        Instant now = Times.now();
        if (now.isAfter(login.activeAt().plus(ACTIVITY_GRAIN))) {
            update("update login set active_at = ?2 where id = ?1", login.id(), now);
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
                + " = :id order by began_at desc";
        return Sql.query(entities, sql, Login.class).setParameter("id", id).getResultList().stream()
                .filter(login ->
                        login.isLive(Times.now(), AccessSettings.current().longestIdle()));
    }

    void end(UUID id) {
        update("delete from login where id = ?1", id);
    }

    void endAll(Account account) {
        update("delete from login where account_id = ?1", account.getId());
    }

    void endOthers(Login kept) {
        update("delete from login where account_id = ?1 and id <> ?2", kept.accountId(), kept.id());
    }

    private void update(String sql, Object... parameters) {
        Statements.update(entities, sql, parameters);
    }
}
