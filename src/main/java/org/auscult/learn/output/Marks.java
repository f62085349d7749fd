package org.auscult.learn.output;

import java.util.List;
import org.auscult.corpus.Murmur;
import org.auscult.corpus.Segment;
import org.jspecify.annotations.Nullable;

/**
 * What a model places in time.
 *
 * @param events where the classes of its outcome were heard; null for a kind that cannot tell
 * @param beats null for a kind that marks none
 * @param timing of the murmur, if one was heard and its timing is sure enough
 * @param breathing null for a kind that marks no breaths
 */
public record Marks(
        @Nullable List<Segment> events,
        @Nullable Heartbeats beats,
        Murmur.@Nullable Timing timing,
        @Nullable Breathing breathing) {
    public static final Marks NONE = new Marks(null, null, null, null);

    /** The clear beats or the breaths, as labels. */
    public List<Segment> segments() {
        if (beats != null) {
            return beats.phases();
        }
        return breathing == null ? List.of() : breathing.breaths();
    }
}
