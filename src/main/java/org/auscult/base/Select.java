package org.auscult.base;

import jakarta.persistence.Query;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.hibernate.query.SelectionQuery;

/** A query that is ready to run, once. */
public final class Select<T> {

    private final Class<T> row;
    private final Query query;
    private UnaryOperator<String> rewrite = UnaryOperator.identity();

    Select(Class<T> row, Query query) {
        this.row = row;
        this.query = query;
    }

    /** Binds named parameters, for a query that is put together from parts. */
    public Select<T> with(Map<String, ?> parameters) {
        parameters.forEach(query::setParameter);
        return this;
    }

    /** Passes its SQL, and that of its count, through a function. */
    public Select<T> rewrittenBy(UnaryOperator<String> rewrite) {
        this.rewrite = rewrite;
        return this;
    }

    public Select<T> limit(int most) {
        query.setMaxResults(most);
        return this;
    }

    public List<T> list() {
        List<?> rows = SqlRewriter.during(rewrite, query::getResultList);
        return rows.stream().map(row::cast).toList();
    }

    public Optional<T> first() {
        return list().stream().findFirst();
    }

    /** For a query that always has one row. */
    public T one() {
        return row.cast(SqlRewriter.during(rewrite, query::getSingleResult));
    }

    /** One page, with the count of all rows. */
    public Slice<T> slice(Paging paging) {
        return slice(paging, SqlRewriter.during(rewrite, query.unwrap(SelectionQuery.class)::getResultCount));
    }

    /** For a total that is known, or cheaper to count in another way. */
    public Slice<T> slice(Paging paging, long total) {
        query.setFirstResult(paging.offset());
        return new Slice<>(limit(paging.limit()).list(), total);
    }
}
