package org.auscult.sound;

import java.util.Arrays;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * Polyphase resampling with the values of SciPy's {@code resample_poly}. It takes its input block by block, so a long
 * file is never held at its own rate.
 */
final class Resampler {

    private static final int ZERO_CROSSINGS = 10;
    private static final double KAISER_BETA = 5;

    private final int up;
    private final int down;
    private final int delay;
    private final int taps;
    private final float[][] phases;
    private final SampleBuffer output = new SampleBuffer();
    private float[] window;
    private long received;

    Resampler(int fromRate, int toRate) {
        int common = ArithmeticUtils.gcd(fromRate, toRate);
        up = toRate / common;
        down = fromRate / common;
        delay = ZERO_CROSSINGS * Math.max(up, down);
        double[] filter = lowPass(delay, 1.0 / Math.max(up, down));
        taps = (filter.length + up - 1) / up;
        phases = new float[up][taps];
        for (int i = 0; i < filter.length; i++) {
            phases[i % up][taps - 1 - i / up] = (float) (filter[i] * up);
        }
        window = new float[taps];
    }

    static float[] resample(float[] samples, int fromRate, int toRate) {
        Resampler resampler = new Resampler(fromRate, toRate);
        resampler.accept(samples, samples.length);
        return resampler.finish();
    }

    void accept(float[] block, int count) {
        if (up == down) {
            output.add(block, 0, count);
        } else {
            filter(block, count, Long.MAX_VALUE);
        }
    }

    float[] finish() {
        if (up != down) {
            filter(new float[taps], taps, Math.ceilDiv(received * up, down));
        }
        return output.toArray();
    }

    /** The window holds the last {@code taps} samples of earlier blocks, and then this block. */
    private void filter(float[] block, int count, long outputLimit) {
        if (window.length < taps + count) {
            window = Arrays.copyOf(window, taps + count);
        }
        System.arraycopy(block, 0, window, taps, count);
        while (output.size() < outputLimit) {
            long position = (long) output.size() * down + delay;
            long newest = position / up - received;
            if (newest >= count) {
                break;
            }
            output.add(dot(phases[(int) (position % up)], window, (int) newest + 1));
        }
        System.arraycopy(window, count, window, 0, taps);
        received += count;
    }

    /** Four sums, since each addition to a single one would wait for the one before. */
    private static float dot(float[] weights, float[] samples, int from) {
        float a = 0;
        float b = 0;
        float c = 0;
        float d = 0;
        int i = 0;
        for (; i + 3 < weights.length; i += 4) {
            a += weights[i] * samples[from + i];
            b += weights[i + 1] * samples[from + i + 1];
            c += weights[i + 2] * samples[from + i + 2];
            d += weights[i + 3] * samples[from + i + 3];
        }
        for (; i < weights.length; i++) {
            a += weights[i] * samples[from + i];
        }
        return a + b + c + d;
    }

    private static double[] lowPass(int half, double cutoff) {
        double[] filter = new double[2 * half + 1];
        for (int i = 0; i <= half; i++) {
            double angle = Math.PI * cutoff * i;
            double edge = (double) i / half;
            double tap = (i == 0 ? 1 : Math.sin(angle) / angle) * besselI0(KAISER_BETA * Math.sqrt(1 - edge * edge));
            filter[half - i] = tap;
            filter[half + i] = tap;
        }
        double sum = Arrays.stream(filter).sum();
        return Arrays.stream(filter).map(tap -> tap / sum).toArray();
    }

    private static double besselI0(double x) {
        double sum = 1;
        double term = 1;
        for (int k = 1; term > 1e-12; k++) {
            term *= x * x / (4.0 * k * k);
            sum += term;
        }
        return sum;
    }
}
