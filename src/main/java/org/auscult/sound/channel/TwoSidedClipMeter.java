package org.auscult.sound.channel;

/** Like {@link ClipMeter}, but counts the highest and the lowest level apart, so that an offset changes nothing. */
final class TwoSidedClipMeter {

    private float highest = -Float.MAX_VALUE;
    private float lowest = Float.MAX_VALUE;
    private long atHighest;
    private long atLowest;
    private long atFullScale;
    private long total;

    void accept(float[] samples, int from, int to) {
        total += Math.max(0, to - from);
        float top = highest;
        float bottom = lowest;
        for (int i = from; i < to; i++) {
            top = Math.max(top, samples[i]);
            bottom = Math.min(bottom, samples[i]);
        }
        float tolerance = (1 - ClipMeter.NEAR) * (top - bottom) / 2;
        atHighest = top - tolerance > highest ? 0 : atHighest;
        atLowest = bottom + tolerance < lowest ? 0 : atLowest;
        highest = top;
        lowest = bottom;
        for (int i = from; i < to; i++) {
            atHighest += samples[i] >= top - tolerance ? 1 : 0;
            atLowest += samples[i] <= bottom + tolerance ? 1 : 0;
            atFullScale += ClipMeter.isFullScale(Math.abs(samples[i])) ? 1 : 0;
        }
    }

    double share() {
        long atPeaks = (highest - lowest) / 2 < ClipMeter.LOWEST_CEILING ? 0 : atHighest + atLowest;
        return (double) Math.max(atPeaks, atFullScale) / Math.max(1, total);
    }
}
