package org.auscult.base;

import jakarta.persistence.TypedQuery;
import java.util.List;

/** Which rows of a long list to fetch from the database. */
public record Paging(int offset, int limit) {

    private static final int MOST_ROWS = 200;

    public Paging {
        if (offset < 0 || limit < 1 || limit > MOST_ROWS) {
            throw RefusedException.invalid("The offset must be 0 or more, and the limit from 1 to " + MOST_ROWS + ".");
        }
    }

    public <T> List<T> fetch(TypedQuery<T> query) {
        return query.setFirstResult(offset).setMaxResults(limit).getResultList();
    }
}
