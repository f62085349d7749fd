package org.auscult.sound.feature;

import java.util.Arrays;
import org.jtransforms.fft.FloatFFT_1D;

/** The short-time Fourier transform, with frames centred on multiples of the hop and zeros beyond the ends. */
public final class Stft {

    private final int size;
    private final int hop;
    private final float[] window;
    private final FloatFFT_1D fft;

    /** With a periodic Hann window. The size must be even. */
    public Stft(int size, int hop) {
        this(size, hop, raisedCosine(size, size, 0.5));
    }

    private Stft(int size, int hop, float[] window) {
        this.size = size;
        this.hop = hop;
        this.window = window;
        this.fft = new FloatFFT_1D(size);
    }

    static Stft hamming(int size, int hop, int windowLength) {
        return new Stft(size, hop, raisedCosine(size, Math.min(size, windowLength), 0.54));
    }

    public int frames(int samples) {
        return 1 + samples / hop;
    }

    public int bins() {
        return size / 2 + 1;
    }

    /** Power by frame and frequency bin. */
    public float[][] power(float[] samples) {
        float[][] power = new float[frames(samples.length)][bins()];
        float[] spectrum = new float[size];
        for (int frame = 0; frame < power.length; frame++) {
            power(samples, frame, spectrum, power[frame]);
        }
        return power;
    }

    /** Power by frame and band, without ever holding the whole spectrogram. */
    float[][] bandPower(float[] samples, FilterBank bank) {
        float[][] bands = new float[frames(samples.length)][];
        float[] spectrum = new float[size];
        float[] power = new float[bins()];
        for (int frame = 0; frame < bands.length; frame++) {
            power(samples, frame, spectrum, power);
            bands[frame] = bank.apply(power);
        }
        return bands;
    }

    /** Fills {@code spectrum} with real and imaginary parts in turn; index 1 holds the real Nyquist term. */
    public void transform(float[] samples, int centre, float[] spectrum) {
        int start = centre - size / 2;
        Arrays.fill(spectrum, 0);
        for (int i = Math.max(0, -start), end = Math.min(size, samples.length - start); i < end; i++) {
            spectrum[i] = samples[start + i] * window[i];
        }
        fft.realForward(spectrum);
    }

    /** Inverts {@link #transform} in place and adds the frame, scaled so that overlapping frames sum to the sound. */
    public void overlapAdd(float[] spectrum, int centre, float[] samples) {
        fft.realInverse(spectrum, true);
        int start = centre - size / 2;
        float scale = hop / (0.375f * size);
        for (int i = Math.max(0, -start), end = Math.min(size, samples.length - start); i < end; i++) {
            samples[start + i] += spectrum[i] * window[i] * scale;
        }
    }

    private void power(float[] samples, int frame, float[] spectrum, float[] power) {
        transform(samples, frame * hop, spectrum);
        power[0] = spectrum[0] * spectrum[0];
        power[size / 2] = spectrum[1] * spectrum[1];
        for (int bin = 1; bin < size / 2; bin++) {
            power[bin] = spectrum[2 * bin] * spectrum[2 * bin] + spectrum[2 * bin + 1] * spectrum[2 * bin + 1];
        }
    }

    private static float[] raisedCosine(int size, int length, double mean) {
        float[] window = new float[size];
        for (int i = 0; i < length; i++) {
            window[(size - length) / 2 + i] = (float) (mean - (1 - mean) * Math.cos(2 * Math.PI * i / length));
        }
        return window;
    }
}
