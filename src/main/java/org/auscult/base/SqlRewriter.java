package org.auscult.base;

import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.hibernate.resource.jdbc.spi.StatementInspector;

/** Changes the SQL of one query on its way to the database. {@code persistence.xml} gives it to Hibernate. */
public final class SqlRewriter implements StatementInspector {

    private static final long serialVersionUID = 1L;
    private static final ThreadLocal<UnaryOperator<String>> CURRENT = new ThreadLocal<>();

    /** The rewrite also sees the statements that flush before the query, and those that load its rows' associations. */
    static <T> T during(UnaryOperator<String> rewrite, Supplier<T> query) {
        CURRENT.set(rewrite);
        try {
            return query.get();
        } finally {
            CURRENT.remove();
        }
    }

    @Override
    public String inspect(String sql) {
        UnaryOperator<String> rewrite = CURRENT.get();
        return rewrite == null ? sql : rewrite.apply(sql);
    }
}
