package org.auscult.access;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.auscult.base.Queries;
import org.auscult.base.RefusedException;
import org.auscult.base.Select;
import org.jspecify.annotations.Nullable;

/**
 * {@link Queries} to which the patients of other clinics do not exist. It has no bulk changes, which could not be limited: select
 * the ids here, and change those through {@code forAllPatients()}.
 */
public final class CallerQueries {

    /** PostgreSQL locks no row behind a {@code with} clause, and a recursive one would refer to itself. */
    private static final Pattern UNSUPPORTED =
            Pattern.compile("(?i)\\b(insert|update|delete|merge|recursive|for\\s+(key\\s+)?share)\\b");

    private final Queries queries;

    /** Null if the caller belongs to every clinic. */
    private final @Nullable List<UUID> clinics;

    CallerQueries(Queries queries, @Nullable List<UUID> clinics) {
        this.queries = queries;
        this.clinics = clinics;
    }

    public <T> Select<T> jpql(Class<T> row, String jpql, Object... parameters) {
        return limited(queries.jpql(row, jpql, parameters));
    }

    /** A {@code group by} must list every column that is selected, and not only the table's key. */
    public <T> Select<T> sql(Class<T> row, String sql, Object... parameters) {
        if (UNSUPPORTED.matcher(sql).find()) {
            throw new IllegalArgumentException(
                    "A caller's SQL cannot lock, change or recurse. Use lock(), or forAllPatients() on ids that the caller loaded: "
                            + sql);
        }
        return limited(queries.sql(row, sql, parameters));
    }

    public <T> Optional<T> find(Class<T> type, UUID id) {
        return isVisible(type, id) ? queries.find(type, id) : Optional.empty();
    }

    /** Another clinic's row is refused in the same words as one that does not exist. */
    public <T> T get(Class<T> type, UUID id, String what) {
        return find(type, id).orElseThrow(() -> RefusedException.notFound(what));
    }

    /** See {@link Queries#lock}. */
    public <T> T lock(Class<T> type, UUID id, String what) {
        if (!isVisible(type, id)) {
            throw RefusedException.notFound(what);
        }
        return queries.lock(type, id, what);
    }

    public void lockKey(String key) {
        queries.lockKey(key);
    }

    public <T> T persist(T entity) {
        return queries.persist(entity);
    }

    public void remove(Object entity) {
        queries.remove(entity);
    }

    public void flush() {
        queries.flush();
    }

    public void refresh(Object entity) {
        queries.refresh(entity);
    }

    /** By a query, since a load by id is answered from memory if the transaction holds the row already. */
    private boolean isVisible(Class<?> type, UUID id) {
        return clinics == null
                || jpql(UUID.class, "select e.id from " + type.getSimpleName() + " e where e.id = ?1", id)
                        .first()
                        .isPresent();
    }

    private <T> Select<T> limited(Select<T> select) {
        List<UUID> own = clinics;
        return own == null ? select : select.rewrittenBy(sql -> PatientTables.limit(sql, own));
    }
}
