package org.auscult.base;

import java.util.List;

/** Which rows of a long list to fetch from the database. */
public record Paging(int offset, int limit) {

    private static final int MOST_ROWS = 200;

    public Paging {
        if (offset < 0 || limit < 1 || limit > MOST_ROWS) {
            throw RefusedException.invalid("The offset must be 0 or more, and the limit from 1 to " + MOST_ROWS + ".");
        }
    }

    /** For a list that is in memory. {@link Select#slice} pages a query. */
    public <T> Slice<T> of(List<T> all) {
        return new Slice<>(all.stream().skip(offset).limit(limit).toList(), all.size());
    }
}
