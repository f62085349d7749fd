package org.auscult.learn.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.auscult.corpus.Segment;
import org.auscult.learn.data.Example;
import org.auscult.sound.Sound;
import org.auscult.sound.TimeSpan;

/**
 * Slows a marked heart as nature does: mostly by a longer diastole, while S1 and S2 keep their length and pitch. The
 * sound is put together again from overlapping grains.
 *
 * @param diastole the factor on its length
 * @param systole the factor on its length
 * @param unevenness the standard deviation of the logarithm of each diastole's factor
 */
record BeatSlowing(double diastole, double systole, double unevenness) {
    static final BeatSlowing NONE = new BeatSlowing(1, 1, 0);
    private static final double HOP_SECONDS = 0.02;

    static BeatSlowing random(RandomGenerator random) {
        double diastole = Math.pow(3, random.nextDouble());
        return new BeatSlowing(
                diastole, Math.pow(diastole, random.nextDouble(0.2, 0.55)), random.nextDouble() < 0.2 ? 0.3 : 0.04);
    }

    /** So many seconds of the slowed example from a start in the original on, or fewer if that ends. */
    Example of(Example example, double start, double seconds, RandomGenerator random) {
        Sound sound = example.sound().get();
        int hop = (int) Math.round(HOP_SECONDS * sound.rate());
        float[] samples = new float[(int) Math.round(seconds * sound.rate())];
        List<Segment> segments = new ArrayList<>();
        double position = start * sound.rate();
        double thisDiastole = diastole;
        int written = 0;
        for (; written < samples.length + hop && position < sound.samples().length + hop; written += hop) {
            String phase = example.segmentLabelAt(position / sound.rate());
            if (phase.equals(Segment.S2)) {
                thisDiastole = Math.max(1, diastole * Math.exp(unevenness * random.nextGaussian()));
            }
            double factor = switch (phase) {
                case Segment.DIASTOLE -> thisDiastole;
                case Segment.SYSTOLE -> systole;
                default -> 1;
            };
            // Grains that were repeated at even distances would ring.
            double jitter = factor > 1 ? random.nextDouble(-0.3, 0.3) * hop : 0;
            addGrain(sound.samples(), (int) (position + jitter), samples, written, hop);
            extend(
                    segments,
                    phase,
                    Math.max(0, written - hop / 2.0) / sound.rate(),
                    (written + hop / 2.0) / sound.rate());
            position += hop / factor;
        }
        Sound slowed = new Sound(Arrays.copyOf(samples, Math.clamp(written - hop, 1, samples.length)), sound.rate());
        return example.with(
                () -> slowed,
                segments.stream().filter(segment -> !segment.label().isEmpty()).toList());
    }

    /** Under a triangular window, so that grains a hop apart sum to the sound. */
    private static void addGrain(float[] source, int from, float[] target, int to, int hop) {
        int first = Math.max(-hop, -Math.min(from, to));
        int end = Math.min(hop, Math.min(source.length - from, target.length - to));
        for (int i = first; i < end; i++) {
            target[to + i] += source[from + i] * (1 - (float) Math.abs(i) / hop);
        }
    }

    private static void extend(List<Segment> segments, String phase, double start, double end) {
        boolean continues = !segments.isEmpty() && segments.getLast().label().equals(phase);
        segments.add(new Segment(
                new TimeSpan(continues ? segments.removeLast().span().start() : start, end), phase));
    }
}
