package org.auscult.access.account;

import jakarta.persistence.EntityManager;
import jakarta.persistence.Query;

/** SQL for the small tables that have no entity. Parameters are {@code ?1}, {@code ?2} and so on. */
final class Statements {

    private Statements() {}

    static void update(EntityManager entities, String sql, Object... parameters) {
        bound(entities, sql, parameters).executeUpdate();
    }

    static boolean holds(EntityManager entities, String condition, Object... parameters) {
        return (Boolean) bound(entities, "select " + condition, parameters).getSingleResult();
    }

    /** Waits for every other transaction, on any node, that took a turn with this key. */
    static void lockKey(EntityManager entities, String key) {
        bound(entities, "select 1 from pg_advisory_xact_lock(hashtextextended(?1, 0))", key)
                .getSingleResult();
    }

    private static Query bound(EntityManager entities, String sql, Object... parameters) {
        Query query = entities.createNativeQuery(sql);
        for (int i = 0; i < parameters.length; i++) {
            query.setParameter(i + 1, parameters[i]);
        }
        return query;
    }
}
