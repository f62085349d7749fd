package org.auscult.sound;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Objects;

/** Mono samples at full scale 1.0. The array is not copied, and must not be changed. */
public record Sound(float[] samples, int rate) {

    private static final int PIECE_BYTES = 1 << 16;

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

    public Sound during(TimeSpan span) {
        return excerpt((int) (span.start() * rate), (int) (span.seconds() * rate));
    }

    /** A 16-bit WAV file of this sound. */
    public byte[] toWav() {
        ByteBuffer wav = ByteBuffer.allocate(Math.toIntExact(wavLength()));
        return wav.put(Pcm16.wavHeader(samples.length, rate))
                .put(Pcm16.encode(samples, 0, samples.length))
                .array();
    }

    /** The number of bytes in {@link #toWav}. */
    public long wavLength() {
        return Pcm16.HEADER_BYTES + (long) samples.length * Short.BYTES;
    }

    /** Writes part of {@link #toWav} in small pieces, without making the rest. */
    public void writeWav(long offset, long length, OutputStream out) throws IOException {
        Objects.checkFromIndexSize(offset, length, wavLength());
        long end = offset + length;
        if (offset < Pcm16.HEADER_BYTES) {
            out.write(Pcm16.wavHeader(samples.length, rate), (int) offset, (int)
                    (Math.min(end, Pcm16.HEADER_BYTES) - offset));
        }
        for (long at = Math.max(offset, Pcm16.HEADER_BYTES); at < end; at += PIECE_BYTES) {
            int count = (int) Math.min(PIECE_BYTES, end - at);
            int skipped = (int) (at % Short.BYTES);
            int first = (int) ((at - Pcm16.HEADER_BYTES) / Short.BYTES);
            out.write(Pcm16.encode(samples, first, Math.ceilDiv(skipped + count, Short.BYTES)), skipped, count);
        }
    }
}
