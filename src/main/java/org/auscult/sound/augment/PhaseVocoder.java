package org.auscult.sound.augment;

import org.auscult.sound.Sound;
import org.auscult.sound.feature.Stft;

/** Changes a sound's speed and keeps its pitch. */
final class PhaseVocoder {

    private static final double FRAME_SECONDS = 0.064;

    private PhaseVocoder() {}

    /**
     * Each output frame takes its magnitudes from the input, and turns its phases as far as the input's turn in one
     * hop. Turning is done by complex multiplication, which is far cheaper than angles.
     */
    static Sound stretch(Sound sound, double speed) {
        int size = Integer.highestOneBit((int) (FRAME_SECONDS * sound.rate()));
        int hop = size / 4;
        Stft stft = new Stft(size, hop);
        float[] stretched = new float[(int) Math.max(1, Math.round(sound.samples().length / speed))];
        float[] earlier = new float[size];
        float[] frame = new float[size];
        float[] phases = new float[size];
        for (int centre = -hop; centre < stretched.length + size / 2; centre += hop) {
            int source = (int) Math.round(centre * speed);
            stft.transform(sound.samples(), source - hop, earlier);
            stft.transform(sound.samples(), source, frame);
            for (int re = 2, im = 3; re < size; re += 2, im += 2) {
                double turnRe = (double) phases[re] * earlier[re] + (double) phases[im] * earlier[im];
                double turnIm = (double) phases[im] * earlier[re] - (double) phases[re] * earlier[im];
                double norm = Math.sqrt(turnRe * turnRe + turnIm * turnIm);
                if (norm > 0) {
                    float real = (float) ((frame[re] * turnRe - frame[im] * turnIm) / norm);
                    frame[im] = (float) ((frame[re] * turnIm + frame[im] * turnRe) / norm);
                    frame[re] = real;
                }
            }
            System.arraycopy(frame, 0, phases, 0, size);
            stft.overlapAdd(frame, centre, stretched);
        }
        return new Sound(stretched, sound.rate());
    }
}
