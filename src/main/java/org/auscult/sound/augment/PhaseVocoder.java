package org.auscult.sound.augment;

import org.auscult.sound.Sound;
import org.auscult.sound.feature.Stft;

/** Changes a sound's speed and keeps its pitch. Spectra hold real and imaginary parts in turn. */
final class PhaseVocoder {

    private static final double FRAME_SECONDS = 0.064;

    private PhaseVocoder() {}

    static Sound stretch(Sound sound, double speed) {
        int size = Integer.highestOneBit((int) (FRAME_SECONDS * sound.rate()));
        int hop = size / 4;
        Stft stft = new Stft(size, hop);
        float[] stretched = new float[(int) Math.max(1, Math.round(sound.samples().length / speed))];
        float[] earlier = new float[size];
        float[] frame = new float[size];
        float[] written = new float[size];
        for (int centre = -hop; centre < stretched.length + size / 2; centre += hop) {
            int source = (int) Math.round(centre * speed);
            stft.transform(sound.samples(), source - hop, earlier);
            stft.transform(sound.samples(), source, frame);
            written = continuing(written, earlier, frame);
            stft.overlapAdd(written.clone(), centre, stretched);
        }
        return new Sound(stretched, sound.rate());
    }

    /**
     * Turns a frame so that it follows the last one written as it followed the earlier one in the input. The bins
     * around a peak all turn with it, or the parts of one tone would cancel each other.
     */
    private static float[] continuing(float[] written, float[] earlier, float[] frame) {
        float[] turned = frame.clone();
        for (int bin = 2; bin < frame.length; bin += 2) {
            int peak = peakNear(frame, bin);
            double cosine = (double) written[peak] * earlier[peak] + (double) written[peak + 1] * earlier[peak + 1];
            double sine = (double) written[peak + 1] * earlier[peak] - (double) written[peak] * earlier[peak + 1];
            double norm = Math.sqrt(cosine * cosine + sine * sine);
            if (norm > 0) {
                turned[bin] = (float) ((frame[bin] * cosine - frame[bin + 1] * sine) / norm);
                turned[bin + 1] = (float) ((frame[bin] * sine + frame[bin + 1] * cosine) / norm);
            }
        }
        return turned;
    }

    private static int peakNear(float[] frame, int bin) {
        int peak = bin;
        while (peak + 2 < frame.length && power(frame, peak + 2) > power(frame, peak)) {
            peak += 2;
        }
        while (peak > 2 && power(frame, peak - 2) > power(frame, peak)) {
            peak -= 2;
        }
        return peak;
    }

    private static float power(float[] frame, int bin) {
        return frame[bin] * frame[bin] + frame[bin + 1] * frame[bin + 1];
    }
}
