package org.auscult.annotation.label;

import org.auscult.label.TimedLabel;
import org.auscult.sound.TimeSpan;
import org.jspecify.annotations.Nullable;

/**
 * A labelled stretch of a recording, in seconds and to the millisecond. One of no length is a point.
 *
 * @param label the slug of a {@link SoundLabel}
 * @param pending whether it is a suggestion that nobody has accepted yet; only a draft can hold one
 * @param band its frequencies, if an imported file gave them
 */
public record SoundRegion(
        String label, double start, double end, RegionOrigin origin, boolean pending, TimedLabel.@Nullable Band band) {
    public SoundRegion {
        start = Math.round(start * 1000) / 1000.0;
        end = Math.round(end * 1000) / 1000.0;
    }

    public static SoundRegion suggested(String label, TimeSpan span, RegionOrigin origin) {
        return new SoundRegion(label, span.start(), span.end(), origin, true, null);
    }

    public TimeSpan span() {
        return new TimeSpan(start, end);
    }

    public SoundRegion asSuggestion() {
        return new SoundRegion(label, start, end, origin, true, band);
    }

    SoundRegion endingBy(double seconds) {
        return new SoundRegion(label, Math.min(start, seconds), Math.min(end, seconds), origin, pending, band);
    }

    /** Equal for regions with the same label and times. */
    SoundRegion bare() {
        return new SoundRegion(label, start, end, RegionOrigin.PERSON, false, null);
    }
}
