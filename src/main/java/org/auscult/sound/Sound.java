package org.auscult.sound;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Mono samples at full scale 1.0. The array is not copied, and must not be changed. */
public record Sound(float[] samples, int rate) {

    private static final int WAV_HEADER_BYTES = 44;

    public Sound {
        if (rate <= 0) {
            throw new IllegalArgumentException("The sampling rate must be positive, not " + rate);
        }
    }

    public double seconds() {
        return (double) samples.length / rate;
    }

    public double rms() {
        double sum = 0;
        for (float sample : samples) {
            sum += sample * sample;
        }
        return Math.sqrt(sum / Math.max(1, samples.length));
    }

    public Sound resampled(int newRate) {
        return newRate == rate ? this : new Sound(Resampler.resample(samples, rate, newRate), newRate);
    }

    public Sound amplified(double gain) {
        float[] louder = new float[samples.length];
        for (int i = 0; i < louder.length; i++) {
            louder[i] = (float) (samples[i] * gain);
        }
        return new Sound(louder, rate);
    }

    /** The same sound at the given RMS level. Silence stays silent. */
    public Sound atLevel(double level) {
        double rms = rms();
        return rms < 1e-9 ? this : amplified(level / rms);
    }

    /** Adds another sound, which is repeated or cut to this one's length. */
    public Sound plus(Sound other) {
        float[] sum = other.resampled(rate).excerpt(0, samples.length).samples;
        for (int i = 0; i < sum.length; i++) {
            sum[i] += samples[i];
        }
        return new Sound(sum, rate);
    }

    /** Copies {@code length} samples from {@code start} on, beginning again at the end of the sound. */
    public Sound excerpt(int start, int length) {
        float[] excerpt = new float[length];
        for (int done = 0; done < length && samples.length > 0; ) {
            int from = Math.floorMod(start + done, samples.length);
            int count = Math.min(length - done, samples.length - from);
            System.arraycopy(samples, from, excerpt, done, count);
            done += count;
        }
        return new Sound(excerpt, rate);
    }

    /** A 16-bit WAV file of this sound. */
    public byte[] toWav() {
        int bytes = samples.length * Short.BYTES;
        ByteBuffer wav = ByteBuffer.allocate(WAV_HEADER_BYTES + bytes).order(ByteOrder.LITTLE_ENDIAN);
        wav.put(ascii("RIFF")).putInt(wav.capacity() - 8).put(ascii("WAVEfmt ")).putInt(16);
        wav.putShort((short) 1).putShort((short) 1).putInt(rate).putInt(rate * Short.BYTES);
        wav.putShort((short) Short.BYTES)
                .putShort((short) Short.SIZE)
                .put(ascii("data"))
                .putInt(bytes);
        for (float sample : samples) {
            wav.putShort((short) Math.clamp(Math.round(sample * 32768), Short.MIN_VALUE, Short.MAX_VALUE));
        }
        return wav.array();
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
