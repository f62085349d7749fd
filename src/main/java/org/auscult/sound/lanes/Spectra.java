package org.auscult.sound.lanes;

/** Complex values in {@link Lanes}, with a row for each frequency bin. */
public record Spectra(float[][] real, float[][] imaginary) {

    /** The squared magnitudes, which replace the real parts. */
    public float[][] toPower() {
        for (int bin = 0; bin < real.length; bin++) {
            square(real[bin], imaginary[bin]);
        }
        return real;
    }

    private static void square(float[] re, float[] im) {
        for (int lane = 0; lane < re.length; lane++) {
            re[lane] = re[lane] * re[lane] + im[lane] * im[lane];
        }
    }
}
