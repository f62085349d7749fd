package org.auscult.sound.decode;

import java.util.Arrays;
import org.auscult.sound.Gapless;
import org.auscult.sound.Quality;
import org.auscult.sound.Sound;
import org.auscult.sound.SoundKind;

/** Checks signal quality without a model, fast enough to run at upload. */
public final class SignalCheck {

    /** Three steps of a 16-bit signal: no more than a recorder's dither. */
    private static final double SILENT_RMS = 1e-4;

    private static final double MOST_CLIPPED_SHARE = 0.1;
    private static final double BLOCK_SECONDS = 0.1;

    /** Breaths, heartbeats and coughs all come and go, so their loud and quiet moments differ by more than this. */
    private static final double STEADY_DECIBELS = 3;

    private SignalCheck() {}

    public static Quality of(DecodedAudio audio, SoundKind kind) {
        Sound sound = Gapless.of(audio.sound()).sound();
        double[] levels = sortedLevels(sound);
        if (levels[levels.length - 1] < SILENT_RMS) {
            return Quality.SILENT;
        }
        if (sound.seconds() < shortestSeconds(kind)) {
            return Quality.TOO_SHORT;
        }
        if (audio.clippedShare() > MOST_CLIPPED_SHARE) {
            return Quality.CLIPPED;
        }
        double quiet = levels[levels.length / 10];
        double loud = levels[levels.length - 1 - levels.length / 50];
        return loud < quiet * Math.pow(10, STEADY_DECIBELS / 20) ? Quality.NOISY : Quality.OK;
    }

    /** One breath, two heartbeats or one cough. */
    private static double shortestSeconds(SoundKind kind) {
        return switch (kind) {
            case LUNG -> 2.5;
            case HEART -> 1.5;
            case COUGH -> 0.5;
        };
    }

    /** The level of each block around its own mean, since a constant offset is no sound. */
    private static double[] sortedLevels(Sound sound) {
        float[] samples = sound.samples();
        int block = Math.clamp(samples.length, 1, (int) (BLOCK_SECONDS * sound.rate()));
        double[] levels = new double[Math.max(1, samples.length / block)];
        for (int b = 0; b < samples.length / block; b++) {
            double sum = 0;
            double squares = 0;
            for (int i = b * block; i < (b + 1) * block; i++) {
                sum += samples[i];
                squares += (double) samples[i] * samples[i];
            }
            levels[b] = Math.sqrt(Math.max(0, squares - sum * sum / block) / block);
        }
        Arrays.sort(levels);
        return levels;
    }
}
