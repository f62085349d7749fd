package org.auscult.sound.decode;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.output.DeferredFileOutputStream;
import org.auscult.sound.Pcm16;
import org.auscult.sound.Resampler;
import org.auscult.sound.SampleSink;
import org.auscult.sound.channel.ChannelAverage;
import org.jspecify.annotations.Nullable;

/**
 * Computes a file's fingerprint while it is decoded for another purpose. The hash begins with a WAV header, whose length
 * is known only at the end, so the samples of a long file wait in a temporary file.
 */
final class Fingerprinter implements Closeable {

    private static final int HIGHEST_RATE = 16_000;
    private static final int MOST_BYTES_IN_MEMORY = 4 << 20;

    private final DeferredFileOutputStream pcm = DeferredFileOutputStream.builder()
            .setThreshold(MOST_BYTES_IN_MEMORY)
            .setPrefix("samples-")
            .get();

    private @Nullable SampleSink mono;
    private int rate;

    /** Takes frames of interleaved samples, and leaves them as they are. */
    void accept(float[] interleaved, int channels, int frames, int fileRate) {
        if (mono == null) {
            rate = Math.min(fileRate, HIGHEST_RATE);
            mono = rate == fileRate ? new Encoder(pcm) : new Resampler(fileRate, rate, new Encoder(pcm));
        }
        float[] samples = interleaved;
        if (channels > 1) {
            samples = Arrays.copyOf(interleaved, frames * channels);
            ChannelAverage.average(samples, channels, frames);
        }
        mono.accept(samples, frames);
    }

    /** To be called once, after the last frame. */
    String finish() throws IOException {
        requireNonNull(mono, "There were no frames").finish();
        pcm.close();
        MessageDigest digest = DigestUtils.getSha256Digest();
        digest.update(Pcm16.wavHeader(Math.toIntExact(pcm.getByteCount() / Short.BYTES), rate));
        pcm.writeTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
        return HexFormat.of().formatHex(digest.digest());
    }

    @Override
    public void close() throws IOException {
        try {
            pcm.close();
        } finally {
            if (pcm.getPath() != null) {
                Files.deleteIfExists(pcm.getPath());
            }
        }
    }

    /** Writes the samples out, and keeps none. */
    record Encoder(OutputStream out) implements SampleSink {

        @Override
        public void accept(float[] block, int count) {
            try {
                out.write(Pcm16.encode(block, 0, count));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public float[] finish() {
            return new float[0];
        }
    }
}
