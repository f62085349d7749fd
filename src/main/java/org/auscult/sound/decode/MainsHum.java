package org.auscult.sound.decode;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.function.Sinc;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.auscult.sound.Sound;
import org.auscult.sound.lanes.Fft;
import org.auscult.sound.lanes.Lanes;
import org.auscult.sound.lanes.Spectra;
import org.jspecify.annotations.Nullable;

/**
 * Finds the hum of 50 or 60 Hz mains and its harmonics, and subtracts each as a steady tone. A notch filter would ring
 * after every crackle and heart sound, and that ringing sounds like a wheeze or a murmur.
 */
final class MainsHum {
    /** Frames of two hops have bins of 5 Hz, so every harmonic lies on a bin and keeps its phase from hop to hop. */
    private static final double HOP_SECONDS = 0.1;

    private static final int BINS_PER_50_HERTZ = 10;
    private static final int BINS_PER_60_HERTZ = 12;
    private static final int HIGHEST_BIN = 400;

    /** The mains drift, so their frequency is measured anew in each piece. */
    private static final int FRAMES_PER_PIECE = 150;

    /** The phases of noise agree by about one over the root of their number. */
    private static final double COHERENCE_OVER_NOISE = 3.5;

    private static final int FRAMES_AROUND = 10;

    private final Sound sound;
    private final int hop;
    private final Fft fft;
    private float @Nullable [] cleaned;

    private MainsHum(Sound sound) {
        this.sound = sound;
        this.hop = (int) Math.max(1, Math.round(HOP_SECONDS * sound.rate()));
        this.fft = Fft.hann(2 * hop);
    }

    /** Empty if the sound has no hum. */
    static Optional<Sound> removeFrom(Sound sound) {
        var hum = new MainsHum(sound);
        int frames = 1 + sound.samples().length / hum.hop;
        int pieces = Math.ceilDiv(frames, FRAMES_PER_PIECE);
        for (int piece = 0; piece < pieces; piece++) {
            hum.clean(frames * piece / pieces, frames * (piece + 1) / pieces);
        }
        return Optional.ofNullable(hum.cleaned).map(samples -> new Sound(samples, sound.rate()));
    }

    private void clean(int from, int to) {
        float[][] frames = new float[fft.size()][to - from];
        Lanes.cut(sound.samples(), (from - 1) * hop, hop, frames);
        Spectra spectra = fft.of(frames);
        IntStream.range(1, Math.min(hop, HIGHEST_BIN))
                .filter(bin -> bin % BINS_PER_50_HERTZ == 0 || bin % BINS_PER_60_HERTZ == 0)
                .forEach(bin -> removeTone(
                        bin,
                        from,
                        IntStream.range(0, to - from)
                                .mapToObj(frame ->
                                        new Complex(spectra.real()[bin][frame], spectra.imaginary()[bin][frame]))
                                .toList()));
    }

    private void removeTone(int bin, int firstFrame, List<Complex> course) {
        Complex agreement = Complex.ZERO;
        // Neighbouring frames overlap, and so agree even in noise.
        for (int frame = 2; frame < course.size(); frame++) {
            Complex change = course.get(frame).multiply(course.get(frame - 2).conjugate());
            agreement = agreement.add(change.divide(change.abs() + Double.MIN_NORMAL));
        }
        if (agreement.abs() >= COHERENCE_OVER_NOISE * Math.sqrt(course.size())) {
            double turn = agreement.getArgument() / 2;
            subtract(steadyAmplitudes(course, turn), (Math.PI * bin + turn) / hop, firstFrame * hop);
        }
    }

    /**
     * The tone's amplitude and phase at each frame, as a running median that a passing sound does not move.
     *
     * @param turn the radians by which the tone gets ahead of its bin in one hop
     */
    private List<Complex> steadyAmplitudes(List<Complex> course, double turn) {
        double offBin = turn / Math.PI;
        double windowGain = hop / 2.0 * new Sinc(true).value(offBin) / (1 - offBin * offBin);
        List<Complex> still = IntStream.range(0, course.size())
                .mapToObj(
                        frame -> course.get(frame).multiply(ComplexUtils.polar2Complex(1 / windowGain, -turn * frame)))
                .toList();
        double[] real = still.stream().mapToDouble(Complex::getReal).toArray();
        double[] imaginary = still.stream().mapToDouble(Complex::getImaginary).toArray();
        // Hum never stops, so this limit spares a long wheeze at the same pitch.
        double most = 1.5
                * StatUtils.percentile(still.stream().mapToDouble(Complex::abs).toArray(), 25);
        return IntStream.range(0, still.size())
                .mapToObj(frame -> new Complex(medianAround(real, frame), medianAround(imaginary, frame)))
                .map(amplitude -> amplitude.abs() > most ? amplitude.multiply(most / amplitude.abs()) : amplitude)
                .toList();
    }

    private static double medianAround(double[] values, int at) {
        int length = Math.min(values.length, 2 * FRAMES_AROUND + 1);
        return StatUtils.percentile(values, Math.clamp(at - FRAMES_AROUND, 0, values.length - length), length, 50);
    }

    private void subtract(List<Complex> amplitudes, double radiansPerSample, int start) {
        float[] samples = cleaned == null ? sound.samples().clone() : cleaned;
        cleaned = samples;
        double cos = 1;
        double sin = 0;
        Complex step = ComplexUtils.polar2Complex(1, radiansPerSample);
        for (int i = 0; i < Math.min(amplitudes.size() * hop, samples.length - start); i++) {
            Complex before = amplitudes.get(i / hop);
            Complex after = amplitudes.get(Math.min(amplitudes.size() - 1, i / hop + 1));
            double part = (double) (i % hop) / hop;
            // Digital silence holds no hum.
            if (sound.samples()[start + i] != 0) {
                samples[start + i] -= (float) ((1 - part) * (before.getReal() * cos - before.getImaginary() * sin)
                        + part * (after.getReal() * cos - after.getImaginary() * sin));
            }
            double turned = cos * step.getReal() - sin * step.getImaginary();
            sin = cos * step.getImaginary() + sin * step.getReal();
            cos = turned;
        }
    }
}
