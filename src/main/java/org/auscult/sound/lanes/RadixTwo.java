package org.auscult.sound.lanes;

/** The FFT of a length that is a power of two. */
final class RadixTwo implements ComplexFft {

    private final int length;
    private final UnitCircle circle;

    RadixTwo(int length) {
        this.length = length;
        this.circle = UnitCircle.lowerHalf(length);
    }

    @Override
    public Spectra of(float[][] rows, float[] weights) {
        var spectra = new Spectra(new float[length][], new float[length][]);
        transform(rows, weights, 0, 2, spectra, 0);
        return spectra;
    }

    /** Transforms every {@code step}th row from {@code first} on. Going depth first keeps the rows in the cache. */
    private void transform(float[][] rows, float[] weights, int first, int step, Spectra spectra, int to) {
        float[][] real = spectra.real();
        float[][] imaginary = spectra.imaginary();
        if (step == length) {
            begin(rows, weights, first, real, to);
            begin(rows, weights, first + 1, imaginary, to);
            return;
        }
        int count = length / step;
        transform(rows, weights, first, 2 * step, spectra, to);
        transform(rows, weights, first + step, 2 * step, spectra, to + count);
        for (int i = 0; i < count; i++) {
            int a = to + i;
            int b = a + count;
            butterfly(
                    real[a], imaginary[a], real[b], imaginary[b], circle.cosines()[i * step], circle.sines()[i * step]);
        }
    }

    /** A transform of two values, which also applies their weights. */
    private void begin(float[][] rows, float[] weights, int row, float[][] spectrum, int to) {
        spectrum[to] = rows[row];
        spectrum[to + 1] = rows[row + length];
        sumAndDifference(spectrum[to], weights[row], spectrum[to + 1], weights[row + length]);
    }

    private static void sumAndDifference(float[] a, float weightOfA, float[] b, float weightOfB) {
        for (int lane = 0; lane < a.length; lane++) {
            float first = weightOfA * a[lane];
            float second = weightOfB * b[lane];
            a[lane] = first + second;
            b[lane] = first - second;
        }
    }

    private static void butterfly(float[] aRe, float[] aIm, float[] bRe, float[] bIm, float cosine, float sine) {
        for (int lane = 0; lane < aRe.length; lane++) {
            float re = aRe[lane];
            float im = aIm[lane];
            float turnedRe = cosine * bRe[lane] - sine * bIm[lane];
            float turnedIm = cosine * bIm[lane] + sine * bRe[lane];
            aRe[lane] = re + turnedRe;
            aIm[lane] = im + turnedIm;
            bRe[lane] = re - turnedRe;
            bIm[lane] = im - turnedIm;
        }
    }
}
