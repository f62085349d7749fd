package org.auscult.sound.channel;

/** Counts samples that sit at a ceiling: full scale, or the recording's own peak if it was turned down afterwards. */
final class ClipMeter {

    private static final float FULL_SCALE = 0.985f;
    static final float NEAR = 0.9995f;

    /** Under this peak, few steps of a 16-bit signal are in use, and many samples share the highest. */
    static final float LOWEST_CEILING = 0.02f;

    private float peak = LOWEST_CEILING;
    private long atPeak;
    private long atFullScale;
    private long total;

    void accept(float[] samples, int count) {
        total += count;
        // The peak only rises, so nothing under this level can count.
        float lowest = Math.min(FULL_SCALE, peak * NEAR);
        for (int i = 0; i < count; i++) {
            if (Math.abs(samples[i]) >= lowest) {
                note(Math.abs(samples[i]));
            }
        }
    }

    /** Far above 1, a floating-point file uses another scale. */
    static boolean isFullScale(float level) {
        return level >= FULL_SCALE && level <= 1.2f;
    }

    private void note(float level) {
        if (isFullScale(level)) {
            atFullScale++;
        }
        if (level * NEAR > peak) {
            peak = level;
            atPeak = 1;
        } else if (level >= peak * NEAR) {
            atPeak++;
        }
    }

    double share() {
        return (double) Math.max(atPeak, atFullScale) / Math.max(1, total);
    }
}
