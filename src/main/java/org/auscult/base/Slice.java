package org.auscult.base;

import java.util.List;
import java.util.function.Function;

/** Some rows of a long list, and the length of the whole. */
public record Slice<T>(List<T> items, long total) {

    public <R> Slice<R> map(Function<T, R> mapper) {
        return new Slice<>(items.stream().map(mapper).toList(), total);
    }

    /** For a mapping that fetches something for all rows at once. */
    public <R> Slice<R> mapAll(Function<List<T>, List<R>> mapper) {
        return new Slice<>(mapper.apply(items), total);
    }
}
