package org.auscult.corpus.annotation;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The content of one annotation file.
 *
 * @param regions in order of time; they may overlap
 * @param recordLabel the label of the whole recording, which only SPRSound files hold
 */
public record Annotation(List<Region> regions, @Nullable String recordLabel) {

    private static final Comparator<Region> BY_TIME = Comparator.comparingDouble(
                    (Region region) -> region.span().start())
            .thenComparingDouble(region -> region.span().end())
            .thenComparing(Region::label);

    public Annotation {
        regions = regions.stream().sorted(BY_TIME).toList();
    }

    public Annotation(List<Region> regions) {
        this(regions, null);
    }
}
