package org.auscult.learn.output;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.auscult.corpus.Murmur;
import org.auscult.label.TimedLabel;
import org.auscult.sound.Sound;
import org.jspecify.annotations.Nullable;

/**
 * What a model places in time.
 *
 * @param events where the classes of its outcome were heard; null for a kind that cannot tell
 * @param beats null for a kind that marks none
 * @param timing of the murmur, if one was heard and its timing is sure enough
 * @param breathing null for a kind that marks no breaths
 * @param quality null for a kind that does not judge it
 */
public record Marks(
        @Nullable List<TimedLabel> events,
        @Nullable Heartbeats beats,
        Murmur.@Nullable Timing timing,
        @Nullable Breathing breathing,
        @Nullable HeardQuality quality) {
    public static final Marks NONE = new Marks(null, null, null, null, null);

    /** Without the pauses and the count of breaths that the sound itself speaks against. */
    public Marks checkedAgainst(Sound sound) {
        return new Marks(
                events,
                beats == null ? null : beats.withoutDoubtfulPauses(sound),
                timing,
                breathing == null ? null : breathing.checkedAgainst(sound),
                quality);
    }

    /** The clear beats or the breaths, as labels. */
    public List<TimedLabel> segments() {
        if (beats != null) {
            return beats.phases();
        }
        return breathing == null ? List.of() : breathing.breaths();
    }

    public List<TimedLabel> eventsOrNone() {
        return requireNonNullElse(events, List.of());
    }
}
