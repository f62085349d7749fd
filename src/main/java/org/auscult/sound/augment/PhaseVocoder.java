package org.auscult.sound.augment;

import java.util.stream.IntStream;
import org.auscult.sound.Sound;
import org.auscult.sound.feature.Stft;

/** Changes a sound's speed and keeps its pitch. Spectra hold real and imaginary parts in turn. */
final class PhaseVocoder {

    private static final double FRAME_SECONDS = 0.064;

    private static final int FRAMES_AT_ONCE = 64;

    private PhaseVocoder() {}

    static Sound stretch(Sound sound, double speed) {
        int size = Integer.highestOneBit((int) (FRAME_SECONDS * sound.rate()));
        int hop = size / 4;
        Stft stft = new Stft(size, hop);
        float[] stretched = new float[(int) Math.max(1, Math.round(sound.samples().length / speed))];
        float[] written = new float[2 * stft.bins()];
        int end = stretched.length + size / 2;
        for (int first = -hop; first < end; first += FRAMES_AT_ONCE * hop) {
            int[] centres = IntStream.iterate(first, centre -> centre < end, centre -> centre + hop)
                    .limit(FRAMES_AT_ONCE)
                    .toArray();
            int[] sources = IntStream.of(centres)
                    .map(centre -> (int) Math.round(centre * speed))
                    .toArray();
            float[][] earlier = stft.spectraAt(
                    sound.samples(),
                    IntStream.of(sources).map(source -> source - hop).toArray());
            float[][] frames = stft.spectraAt(sound.samples(), sources);
            for (int i = 0; i < frames.length; i++) {
                written = continuing(written, earlier[i], frames[i]);
                frames[i] = written;
            }
            stft.overlapAdd(frames, centres, stretched);
        }
        return new Sound(stretched, sound.rate());
    }

    /**
     * Turns a frame so that it follows the last one written as it followed the earlier one in the input. The bins
     * around a peak all turn with it, or the parts of one tone would cancel each other.
     */
    private static float[] continuing(float[] written, float[] earlier, float[] frame) {
        float[] turned = frame.clone();
        int[] peaks = peaksNear(frame);
        for (int bin = 1; bin < peaks.length; ) {
            int peak = 2 * peaks[bin];
            double cosine = (double) written[peak] * earlier[peak] + (double) written[peak + 1] * earlier[peak + 1];
            double sine = (double) written[peak + 1] * earlier[peak] - (double) written[peak] * earlier[peak + 1];
            double norm = Math.sqrt(cosine * cosine + sine * sine);
            cosine = norm > 0 ? cosine / norm : 1;
            sine = norm > 0 ? sine / norm : 0;
            for (; bin < peaks.length && 2 * peaks[bin] == peak; bin++) {
                turned[2 * bin] = (float) (frame[2 * bin] * cosine - frame[2 * bin + 1] * sine);
                turned[2 * bin + 1] = (float) (frame[2 * bin] * sine + frame[2 * bin + 1] * cosine);
            }
        }
        return turned;
    }

    /** For each bin from 1 on, the peak that it climbs to: upwards in frequency if it can, or else downwards. */
    private static int[] peaksNear(float[] frame) {
        float[] power = new float[frame.length / 2 - 1];
        int[] peaks = new int[power.length];
        for (int bin = 1; bin < power.length; bin++) {
            power[bin] = frame[2 * bin] * frame[2 * bin] + frame[2 * bin + 1] * frame[2 * bin + 1];
            peaks[bin] = power[bin - 1] > power[bin] ? peaks[bin - 1] : bin;
        }
        for (int bin = power.length - 2; bin > 0; bin--) {
            if (power[bin + 1] > power[bin]) {
                peaks[bin] = peaks[bin + 1];
            }
        }
        return peaks;
    }
}
