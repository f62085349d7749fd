package org.auscult.corpus.annotation;

import java.util.regex.Pattern;
import org.auscult.corpus.text.Words;
import org.auscult.corpus.vocabulary.SoundDescription;
import org.auscult.sound.TimeSpan;
import org.jspecify.annotations.Nullable;

/**
 * A labelled stretch of a recording. A point in time is a region of no length.
 *
 * @param label as its author wrote it, on one line; may be empty
 * @param band the frequencies that it covers, if it was drawn on a spectrogram
 */
public record Region(TimeSpan span, String label, @Nullable Band band) {

    private static final Pattern BREAKS = Pattern.compile("[\\p{Cntrl}\\v]+");
    private static final Pattern CYCLE = Pattern.compile("breath|((breath|breathing|respiratory)-)?cycle");

    /** A range of frequencies, in hertz. */
    public record Band(double low, double high) {

        public Band {
            if (!(low >= 0 && high >= low && Double.isFinite(high))) {
                throw new IllegalArgumentException("A band cannot run from " + low + " Hz to " + high + " Hz");
            }
        }
    }

    public Region {
        label = Words.trim(BREAKS.matcher(label).replaceAll(" "));
    }

    public Region(TimeSpan span, String label) {
        this(span, label, null);
    }

    /** Whether the label names a continuous sound: a wheeze, a rhonchus or stridor. */
    public boolean hasWheeze() {
        return SoundDescription.of(label).present().contains(SoundDescription.WHEEZE);
    }

    public boolean hasCrackle() {
        return SoundDescription.of(label).present().contains(SoundDescription.CRACKLE);
    }

    boolean isBreathCycle() {
        return CYCLE.matcher(Words.slug(label)).matches();
    }

    /** Whether the label tells enough to give the region ICBHI's two flags. */
    boolean isBreathSound() {
        return hasWheeze()
                || hasCrackle()
                || isBreathCycle()
                || SoundDescription.of(label).isNegative();
    }
}
