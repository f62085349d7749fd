package org.auscult.sound.decode;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Set;

/**
 * The layout of an uncompressed WAV stream: RIFF, big-endian RIFX or RF64.
 *
 * @param dataBytes the length that the header declares, or {@link #UNKNOWN} if its writer could not know it
 */
record WavHeader(ByteOrder order, boolean floating, int channels, int rate, int sampleBytes, long dataBytes) {

    static final long UNKNOWN = Long.MAX_VALUE;

    private static final int PCM = 1;
    private static final int FLOAT = 3;
    private static final int EXTENSIBLE = 0xFFFE;

    /** Programs that write to a pipe put a number near 2 or 4 GB, or zero, where the length belongs. */
    private static final long PLACEHOLDER_LENGTH = 0x7FFF_0000L;

    /** Reads up to the first sample. Empty if the stream is anything but uncompressed WAV. */
    static Optional<WavHeader> read(InputStream in) throws IOException {
        try {
            String container = tag(in);
            in.skipNBytes(4);
            if (!Set.of("RIFF", "RIFX", "RF64").contains(container) || !tag(in).equals("WAVE")) {
                return Optional.empty();
            }
            return readChunks(in, container.equals("RIFX") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        } catch (EOFException truncated) {
            return Optional.empty();
        }
    }

    /** SPRSound's headers state a wrong block alignment, so it is worked out instead. */
    int frameBytes() {
        return channels * sampleBytes;
    }

    /** Reads samples at full scale 1.0. The bytes must go on for {@link Integer#BYTES} beyond the last. */
    void decode(byte[] bytes, float[] samples, int count) {
        ByteBuffer data = ByteBuffer.wrap(bytes).order(order);
        if (floating) {
            for (int i = 0; i < count; i++) {
                samples[i] = sampleBytes == Float.BYTES ? data.getFloat() : (float) data.getDouble();
            }
        } else if (sampleBytes == 1) {
            for (int i = 0; i < count; i++) {
                samples[i] = (Byte.toUnsignedInt(bytes[i]) - 128) / 0x1p7f;
            }
        } else {
            // Each is read as 32 bits, of which the next sample's are dropped.
            int spare = Integer.SIZE - Byte.SIZE * sampleBytes;
            int up = order == ByteOrder.LITTLE_ENDIAN ? spare : 0;
            for (int i = 0; i < count; i++) {
                samples[i] = ((data.getInt(i * sampleBytes) << up) & (-1 << spare)) / 0x1p31f;
            }
        }
    }

    private static Optional<WavHeader> readChunks(InputStream in, ByteOrder order) throws IOException {
        ByteBuffer format = ByteBuffer.allocate(0);
        long longLength = 0;
        while (true) {
            String chunk = tag(in);
            long size = Integer.toUnsignedLong(bytes(in, 4, order).getInt());
            if (chunk.equals("data")) {
                long declared = size == 0xFFFF_FFFFL ? longLength : size;
                return of(format, declared <= 0 || declared >= PLACEHOLDER_LENGTH ? UNKNOWN : declared);
            }
            ByteBuffer start = bytes(in, (int) Math.min(size, 40), order);
            in.skipNBytes(size - start.limit() + size % 2);
            if (chunk.equals("fmt ")) {
                format = start;
            } else if (chunk.equals("ds64") && size >= 16) {
                longLength = start.getLong(8);
            }
        }
    }

    private static Optional<WavHeader> of(ByteBuffer format, long dataBytes) {
        if (format.limit() < 16) {
            return Optional.empty();
        }
        int encoding = Short.toUnsignedInt(format.getShort(0));
        if (encoding == EXTENSIBLE && format.limit() >= 28) {
            encoding = format.getInt(24);
        }
        int channels = format.getShort(2);
        int sampleBytes = (format.getShort(14) + 7) / 8;
        boolean plain = encoding == PCM && sampleBytes >= 1 && sampleBytes <= 4;
        boolean floating = encoding == FLOAT && (sampleBytes == 4 || sampleBytes == 8);
        return (plain || floating) && channels > 0
                ? Optional.of(
                        new WavHeader(format.order(), floating, channels, format.getInt(4), sampleBytes, dataBytes))
                : Optional.empty();
    }

    private static String tag(InputStream in) throws IOException {
        return StandardCharsets.US_ASCII
                .decode(bytes(in, 4, ByteOrder.BIG_ENDIAN))
                .toString();
    }

    private static ByteBuffer bytes(InputStream in, int count, ByteOrder order) throws IOException {
        byte[] bytes = in.readNBytes(count);
        if (bytes.length < count) {
            throw new EOFException();
        }
        return ByteBuffer.wrap(bytes).order(order);
    }
}
