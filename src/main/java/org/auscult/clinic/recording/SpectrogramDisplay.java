package org.auscult.clinic.recording;

import org.auscult.base.RefusedException;
import org.auscult.sound.SoundKind;

/**
 * How a spectrogram is drawn.
 *
 * @param hertz its upper edge
 * @param contrast narrows the range of decibels that the colours span, about its middle
 * @param boost decibels that are added to every sound
 */
public record SpectrogramDisplay(int hertz, double contrast, double boost) {

    /** The width of a bin of the shortest window. */
    private static final int HERTZ_STEP = 125;

    /** Decibels against the level of the whole recording. */
    private static final double MIDDLE = -29;

    private static final double RANGE = 66;

    public SpectrogramDisplay {
        if (hertz < HERTZ_STEP || hertz % HERTZ_STEP != 0) {
            throw RefusedException.invalid("A spectrogram ends at a multiple of " + HERTZ_STEP + " Hz.");
        }
        if (!(contrast >= 1 && contrast <= 8 && Math.abs(boost) <= 60)) {
            throw RefusedException.invalid("The contrast is from 1 to 8, and the boost from -60 to 60 dB.");
        }
    }

    public static SpectrogramDisplay usualFor(SoundKind kind) {
        return new SpectrogramDisplay(Playback.highestFrequency(kind), 1, 0);
    }

    /** From 0 for the faintest sound that shows to 1 for the darkest colour, and beyond. */
    double shadeOf(double decibels) {
        return 0.5 + (decibels + boost - MIDDLE) * contrast / RANGE;
    }
}
