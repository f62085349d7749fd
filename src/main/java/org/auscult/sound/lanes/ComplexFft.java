package org.auscult.sound.lanes;

/** The transform of complex values in {@link Lanes}. */
sealed interface ComplexFft permits RadixTwo, Bluestein {

    static ComplexFft ofLength(int length) {
        return length > 1 && Integer.bitCount(length) == 1 ? new RadixTwo(length) : new Bluestein(length);
    }

    /**
     * Weights the rows, and transforms them.
     *
     * @param rows real and imaginary parts in turn. They are overwritten, and may be among those returned
     * @param weights a factor for each row
     */
    Spectra of(float[][] rows, float[] weights);
}
