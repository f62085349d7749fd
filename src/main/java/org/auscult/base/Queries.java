package org.auscult.base;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Query;
import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;
import java.util.UUID;

/**
 * The one way to the database. Parameters are {@code ?1}, {@code ?2} and so on. In SQL, a collection of ids is bound as one
 * array, for {@code any(?1)}, since there can be more of them than a statement can have parameters.
 */
@ApplicationScoped
public class Queries {

    @PersistenceContext
    private EntityManager entities;

    protected Queries() {}

    /** For commands, which have no container. */
    public Queries(EntityManager entities) {
        this.entities = entities;
    }

    public <T> Select<T> jpql(Class<T> row, String jpql, Object... parameters) {
        return new Select<>(row, bound(entities.createQuery(jpql, row), parameters));
    }

    /** For the views, arrays and locks that JPQL cannot name. A row is an entity, a record or a single value. */
    public <T> Select<T> sql(Class<T> row, String sql, Object... parameters) {
        return new Select<>(row, bound(entities.createNativeQuery(sql, row), withArrays(parameters)));
    }

    /** Returns the number of rows changed. */
    public int executeJpql(String jpql, Object... parameters) {
        return bound(entities.createQuery(jpql), parameters).executeUpdate();
    }

    /** Returns the number of rows changed. */
    public int executeSql(String sql, Object... parameters) {
        return bound(entities.createNativeQuery(sql), withArrays(parameters)).executeUpdate();
    }

    public <T> Optional<T> find(Class<T> type, UUID id) {
        return Optional.ofNullable(entities.find(type, id));
    }

    /** Refuses with "There is no such {@code what}" if there is none. */
    public <T> T get(Class<T> type, UUID id, String what) {
        return RefusedException.unlessFound(entities.find(type, id), what);
    }

    /** As {@link #get}, but as the row is now, and others who would change it wait until the transaction ends. */
    public <T> T lock(Class<T> type, UUID id, String what) {
        entities.flush(); // The row may be new.
        T entity = RefusedException.unlessFound(entities.find(type, id, LockModeType.PESSIMISTIC_WRITE), what);
        entities.refresh(entity);
        return entity;
    }

    /** Waits for every other transaction, on any node, that has locked this key. */
    public void lockKey(String key) {
        sql(Integer.class, "select 1 from pg_advisory_xact_lock(hashtextextended(?1, 0))", key)
                .one();
    }

    /** Waits only for a transaction that has called {@link #lockKey}, and makes the next such one wait. */
    public void shareKey(String key) {
        sql(Integer.class, "select 1 from pg_advisory_xact_lock_shared(hashtextextended(?1, 0))", key)
                .one();
    }

    public <T> T persist(T entity) {
        entities.persist(entity);
        return entity;
    }

    public void remove(Object entity) {
        entities.remove(entity);
    }

    public void flush() {
        entities.flush();
    }

    /** Brings in what others have committed, and keeps what this transaction has changed. */
    public void refresh(Object entity) {
        entities.flush();
        entities.refresh(entity);
    }

    public void detach(Object entity) {
        entities.detach(entity);
    }

    private static Query bound(Query query, Object... parameters) {
        for (int i = 0; i < parameters.length; i++) {
            query.setParameter(i + 1, parameters[i]);
        }
        return query;
    }

    private static Object[] withArrays(Object... parameters) {
        return Arrays.stream(parameters)
                .map(value -> value instanceof Collection<?> ids ? ids.toArray(UUID[]::new) : value)
                .toArray();
    }
}
