package org.auscult.sound.lanes;

import java.util.Arrays;

/** The FFT of any length, as a convolution with a chirp that is done at a power of two. */
final class Bluestein implements ComplexFft {

    private final int length;
    private final int padded;
    private final RadixTwo fft;
    private final float[] ones;
    private final UnitCircle chirp;

    /** The spectrum of the opposite chirp, in one lane, with the factor that the inverse transform needs. */
    private final Spectra response;

    Bluestein(int length) {
        this.length = length;
        padded = 2 * Integer.highestOneBit(2 * length - 1);
        fft = new RadixTwo(padded);
        ones = new float[2 * padded];
        Arrays.fill(ones, 1);
        chirp = UnitCircle.at(length, i -> Math.PI * ((long) i * i % (2L * length)) / length);
        float[][] opposite = new float[2 * padded][1];
        for (int i = 1 - length; i < length; i++) {
            int row = 2 * Math.floorMod(i, padded);
            opposite[row][0] = chirp.cosines()[Math.abs(i)] / padded;
            opposite[row + 1][0] = -chirp.sines()[Math.abs(i)] / padded;
        }
        response = fft.of(opposite, ones);
    }

    @Override
    public Spectra of(float[][] rows, float[] weights) {
        float[][] values = new float[2 * padded][rows[0].length];
        for (int i = 0; i < length; i++) {
            Lanes.add(weights[2 * i], rows[2 * i], values[2 * i]);
            Lanes.add(weights[2 * i + 1], rows[2 * i + 1], values[2 * i + 1]);
            multiply(values[2 * i], values[2 * i + 1], chirp.cosines()[i], chirp.sines()[i]);
        }
        Spectra forward = fft.of(values, ones);
        // With real and imaginary parts swapped before and after it, the transform is its own inverse.
        for (int i = 0; i < padded; i++) {
            multiply(forward.real()[i], forward.imaginary()[i], response.real()[i][0], response.imaginary()[i][0]);
            values[2 * i] = forward.imaginary()[i];
            values[2 * i + 1] = forward.real()[i];
        }
        Spectra swapped = fft.of(values, ones);
        var spectra = new Spectra(Arrays.copyOf(swapped.imaginary(), length), Arrays.copyOf(swapped.real(), length));
        for (int i = 0; i < length; i++) {
            multiply(spectra.real()[i], spectra.imaginary()[i], chirp.cosines()[i], chirp.sines()[i]);
        }
        return spectra;
    }

    private static void multiply(float[] re, float[] im, float byRe, float byIm) {
        for (int lane = 0; lane < re.length; lane++) {
            float product = byRe * re[lane] - byIm * im[lane];
            im[lane] = byRe * im[lane] + byIm * re[lane];
            re[lane] = product;
        }
    }
}
