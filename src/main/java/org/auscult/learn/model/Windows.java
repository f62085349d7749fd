package org.auscult.learn.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.auscult.sound.Sound;

/**
 * Cuts a sound into the networks' input windows, and joins their logits again. Segments overlap by half or
 * more, and the last ends with the sound. A short sound is repeated, since padding would give its length away.
 */
record Windows(Sound sound, int length) {

    /** The steps of the timeline, for networks that answer once for a whole segment. */
    private static final double COARSE_STEP_SECONDS = 0.5;

    int count() {
        return 1 + Math.ceilDiv(spare(), length / 2);
    }

    Sound get(int segment) {
        return sound.excerpt(start(segment), length);
    }

    double stepSeconds(List<float[][]> logits) {
        int steps = logits.getFirst().length;
        return steps == 1 ? COARSE_STEP_SECONDS : (double) length / sound.rate() / steps;
    }

    /** Logits for each step of the sound: the mean over the segments that cover it. */
    List<double[]> timeline(List<float[][]> logits) {
        double step = stepSeconds(logits) * sound.rate();
        int steps = (int) Math.max(1, Math.round(sound.samples().length / step));
        double[][] sums = new double[steps][logits.getFirst()[0].length];
        int[] counts = new int[steps];
        for (int segment = 0; segment < logits.size(); segment++) {
            float[][] own = logits.get(segment);
            int end = (int) Math.min(steps, Math.max(1, Math.round((start(segment) + length) / step)));
            for (int at = (int) Math.round(start(segment) / step); at < end; at++) {
                int within = (int) (((at + 0.5) * step - start(segment)) / length * own.length);
                float[] heard = own[Math.clamp(within, 0, own.length - 1)];
                for (int index = 0; index < heard.length; index++) {
                    sums[at][index] += heard[index];
                }
                counts[at]++;
            }
        }
        return IntStream.range(0, steps)
                .mapToObj(at ->
                        Arrays.stream(sums[at]).map(sum -> sum / counts[at]).toArray())
                .toList();
    }

    private int start(int segment) {
        return count() == 1 ? 0 : (int) ((long) spare() * segment / (count() - 1));
    }

    private int spare() {
        return Math.max(0, sound.samples().length - length);
    }
}
