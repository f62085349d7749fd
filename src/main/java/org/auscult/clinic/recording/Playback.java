package org.auscult.clinic.recording;

import org.auscult.sound.Filters;
import org.auscult.sound.Sound;
import org.auscult.sound.SoundKind;

/**
 * A recording as it is heard and drawn: mono, at a rate that every browser plays. It is not normalised, since a
 * difference in loudness between two positions is a clinical sign.
 */
public record Playback(Sound sound, SoundKind kind, double level) {

    /** The level leaves out the rumble of the chest piece, which is often far louder than the breath. */
    public Playback(Sound sound, SoundKind kind) {
        this(
                sound,
                kind,
                Filters.highPass(sound, 4, kind == SoundKind.HEART ? 30 : 100).rms());
    }

    public static int rate(SoundKind kind) {
        return kind == SoundKind.COUGH ? 16_000 : 8_000;
    }

    /** The top of the spectrogram, in hertz. */
    public static int highestFrequency(SoundKind kind) {
        return switch (kind) {
            case HEART -> 1000;
            case LUNG -> 2000;
            case COUGH -> 8000;
        };
    }
}
