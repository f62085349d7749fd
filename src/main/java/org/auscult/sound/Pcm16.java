package org.auscult.sound;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The parts of a mono 16-bit WAV file. Stored fingerprints cover these bytes, so they must not change. */
public final class Pcm16 {

    static final int HEADER_BYTES = 44;

    private Pcm16() {}

    public static byte[] wavHeader(int samples, int rate) {
        int bytes = samples * Short.BYTES;
        ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        header.put("RIFF".getBytes(US_ASCII)).putInt(HEADER_BYTES + bytes - 8);
        header.put("WAVEfmt ".getBytes(US_ASCII)).putInt(16);
        header.putShort((short) 1).putShort((short) 1).putInt(rate).putInt(rate * Short.BYTES);
        header.putShort((short) Short.BYTES).putShort((short) Short.SIZE);
        return header.put("data".getBytes(US_ASCII)).putInt(bytes).array();
    }

    public static byte[] encode(float[] samples, int from, int count) {
        ByteBuffer bytes = ByteBuffer.allocate(count * Short.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = from; i < from + count; i++) {
            bytes.putShort((short) Math.clamp(Math.round(samples[i] * 32768), Short.MIN_VALUE, Short.MAX_VALUE));
        }
        return bytes.array();
    }
}
