package org.auscult.sound.feature;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.auscult.sound.lanes.Fft;
import org.auscult.sound.lanes.Lanes;
import org.auscult.sound.lanes.Spectra;

/** The short-time Fourier transform, with frames centred on multiples of the hop and zeros beyond the ends. */
public final class Stft {

    private final int size;
    private final int hop;
    private final Fft fft;

    /** With a periodic Hann window. The size must be even. */
    public Stft(int size, int hop) {
        this(Fft.hann(size), hop);
    }

    private Stft(Fft fft, int hop) {
        this.size = fft.size();
        this.hop = hop;
        this.fft = fft;
    }

    static Stft hamming(int size, int hop, int windowLength) {
        return new Stft(Fft.hamming(size, windowLength), hop);
    }

    public int frames(int samples) {
        return 1 + samples / hop;
    }

    public int bins() {
        return size / 2 + 1;
    }

    /** Power by frame and frequency bin. */
    public float[][] power(float[] samples) {
        return Lanes.transposed(binPower(samples));
    }

    /** Power by frequency bin and frame. */
    float[][] binPower(float[] samples) {
        return power(samples, bins(), UnaryOperator.identity());
    }

    /** Power by band and frame, without ever holding the whole spectrogram. */
    float[][] bandPower(float[] samples, FilterBank bank) {
        return power(samples, bank.outputs(), bank::apply);
    }

    /** A spectrum for each centre, with each bin's real and imaginary part in turn. */
    public float[][] spectraAt(float[] samples, int[] centres) {
        float[][] frames = new float[size][centres.length];
        for (int lane = 0; lane < centres.length; lane++) {
            int start = centres[lane] - size / 2;
            for (int i = Math.max(0, -start), end = Math.min(size, samples.length - start); i < end; i++) {
                frames[i][lane] = samples[start + i];
            }
        }
        Spectra spectra = fft.of(frames);
        float[][] parts = new float[2 * bins()][];
        Arrays.setAll(parts, row -> (row % 2 == 0 ? spectra.real() : spectra.imaginary())[row / 2]);
        return Lanes.transposed(parts);
    }

    /** Inverts {@link #spectraAt} and adds the frames, scaled so that those a hop apart sum to the sound. */
    public void overlapAdd(float[][] spectra, int[] centres, float[] samples) {
        float[][] parts = Lanes.transposed(spectra);
        var bins = new Spectra(new float[bins()][], new float[bins()][]);
        Arrays.setAll(bins.real(), bin -> parts[2 * bin]);
        Arrays.setAll(bins.imaginary(), bin -> parts[2 * bin + 1]);
        float[][] frames = fft.inverse(bins);
        float scale = hop / (0.375f * size);
        for (int lane = 0; lane < centres.length; lane++) {
            int start = centres[lane] - size / 2;
            for (int i = Math.max(0, -start), end = Math.min(size, samples.length - start); i < end; i++) {
                samples[start + i] += frames[i][lane] * scale;
            }
        }
    }

    private float[][] power(float[] samples, int rows, UnaryOperator<float[][]> fromBins) {
        int frames = frames(samples.length);
        int lanes = Lanes.evenly(frames, size);
        float[][] power = new float[rows][frames];
        float[][] some = new float[size][lanes];
        for (int first = 0; first < frames; first += lanes) {
            Lanes.cut(samples, first * hop - size / 2, hop, some);
            float[][] computed = fromBins.apply(fft.of(some).toPower());
            for (int row = 0; row < rows; row++) {
                System.arraycopy(computed[row], 0, power[row], first, Math.min(lanes, frames - first));
            }
        }
        return power;
    }
}
