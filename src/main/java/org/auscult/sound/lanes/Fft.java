package org.auscult.sound.lanes;

import java.util.Arrays;

/**
 * The FFT of real frames in {@link Lanes}, through a window. Libraries transform one frame at a time, which the compiler cannot
 * vectorise. Even and odd samples are the real and imaginary parts of a transform of half the length. It is thread-safe.
 */
public final class Fft {

    private final float[] window;
    private final int half;
    private final ComplexFft complex;
    private final UnitCircle circle;

    /** The window, with the factor of a half that {@link #unfold} leaves out. */
    private final float[] weights;

    private Fft(int size, int windowLength, double mean) {
        window = new float[size];
        weights = new float[size];
        for (int i = 0, at = (size - windowLength) / 2; i < windowLength; i++, at++) {
            window[at] = (float) (mean - (1 - mean) * Math.cos(2 * Math.PI * i / windowLength));
            weights[at] = window[at] / 2;
        }
        half = size / 2;
        complex = ComplexFft.ofLength(half);
        circle = UnitCircle.lowerHalf(half);
    }

    /** With a periodic Hann window. The size must be even. */
    public static Fft hann(int size) {
        return new Fft(size, size, 0.5);
    }

    /** With a periodic Hamming window in the middle of the frame. */
    public static Fft hamming(int size, int windowLength) {
        return new Fft(size, Math.min(size, windowLength), 0.54);
    }

    public int size() {
        return window.length;
    }

    /** From 0 to half the rate. The frames' rows are overwritten, and may be among those returned. */
    public Spectra of(float[][] frames) {
        return transform(frames, weights);
    }

    /** The frames that have these spectra, through the window once more. The Hartley transform is its own inverse. */
    public float[][] inverse(Spectra spectra) {
        float[] even = new float[size()];
        Arrays.fill(even, 0.5f / size());
        float[] ones = new float[size()];
        Arrays.fill(ones, 1);
        return hartley(transform(hartley(spectra, ones), even), window);
    }

    private float[][] hartley(Spectra spectra, float[] factors) {
        float[][] rows = new float[size()][spectra.real()[0].length];
        for (int i = 0; i < rows.length; i++) {
            int bin = Math.min(i, size() - i);
            Lanes.add(factors[i], spectra.real()[bin], rows[i]);
            Lanes.add(i == bin ? -factors[i] : factors[i], spectra.imaginary()[bin], rows[i]);
        }
        return rows;
    }

    private Spectra transform(float[][] frames, float[] factors) {
        Spectra folded = complex.of(frames, factors);
        float[][] real = Arrays.copyOf(folded.real(), half + 1);
        float[][] imaginary = Arrays.copyOf(folded.imaginary(), half + 1);
        real[half] = real[0].clone();
        imaginary[half] = imaginary[0].clone();
        for (int bin = 0, mirror = half; bin <= mirror; bin++, mirror--) {
            unfold(
                    real[bin],
                    imaginary[bin],
                    real[mirror],
                    imaginary[mirror],
                    circle.cosines()[bin],
                    circle.sines()[bin]);
        }
        return new Spectra(real, imaginary);
    }

    /** From a bin and its mirror image to the same two bins of the real frame. */
    private static void unfold(float[] aRe, float[] aIm, float[] bRe, float[] bIm, float cosine, float sine) {
        for (int lane = 0; lane < aRe.length; lane++) {
            float evenRe = aRe[lane] + bRe[lane];
            float evenIm = aIm[lane] - bIm[lane];
            float oddRe = aIm[lane] + bIm[lane];
            float oddIm = bRe[lane] - aRe[lane];
            float turnedRe = cosine * oddRe - sine * oddIm;
            float turnedIm = cosine * oddIm + sine * oddRe;
            aRe[lane] = evenRe + turnedRe;
            aIm[lane] = evenIm + turnedIm;
            bRe[lane] = evenRe - turnedRe;
            bIm[lane] = turnedIm - evenIm;
        }
    }
}
