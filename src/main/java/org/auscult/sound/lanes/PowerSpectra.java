package org.auscult.sound.lanes;

import java.util.Arrays;
import org.jtransforms.fft.FloatFFT_1D;

/** Computes the power spectra of frames that are stored as {@link Lanes}. It is thread-safe. */
public interface PowerSpectra {

    /** Returns a row for each bin. The frames' rows are overwritten, and may be among those returned. */
    float[][] of(float[][] frames);

    /** For frames of the window's length, which must be even. */
    static PowerSpectra through(float[] window) {
        if (window.length >= 4 && Integer.bitCount(window.length) == 1) {
            return new RadixTwo(window);
        }
        var fft = new FloatFFT_1D(window.length);
        return frames -> Lanes.transposed(Arrays.stream(Lanes.transposed(frames))
                .map(frame -> ofOne(frame, window, fft))
                .toArray(float[][]::new));
    }

    private static float[] ofOne(float[] frame, float[] window, FloatFFT_1D fft) {
        for (int i = 0; i < frame.length; i++) {
            frame[i] *= window[i];
        }
        fft.realForward(frame);
        float[] power = new float[frame.length / 2 + 1];
        power[0] = frame[0] * frame[0];
        power[power.length - 1] = frame[1] * frame[1];
        for (int bin = 1; bin < power.length - 1; bin++) {
            power[bin] = frame[2 * bin] * frame[2 * bin] + frame[2 * bin + 1] * frame[2 * bin + 1];
        }
        return power;
    }
}
