package org.auscult.learn.data;

import java.util.List;
import org.auscult.sound.Gapless;
import org.auscult.sound.Sound;
import org.auscult.sound.SoundKind;
import org.auscult.sound.decode.Preprocessing;

/** How audio files become the sound that a model is given. */
public record Decoding(SoundKind kind, int rate, Preprocessing preprocessing) {

    /** As new models are trained. */
    public static Decoding latest(SoundKind kind, int rate) {
        return new Decoding(kind, rate, Preprocessing.HUM_FREE);
    }

    public Decoding with(Preprocessing other) {
        return new Decoding(kind, rate, other);
    }

    /**
     * The decoded sound at this rate. Digital silence hints at the class in the public lung sets, and is cut out. A heart
     * keeps it, since the time between its sounds tells S1 from S2.
     */
    public Gapless inputOf(Sound decoded) {
        Gapless cut = kind == SoundKind.HEART && preprocessing == Preprocessing.HUM_FREE
                ? new Gapless(decoded, List.of())
                : Gapless.of(decoded);
        return new Gapless(cut.sound().resampled(rate), cut.gaps());
    }
}
