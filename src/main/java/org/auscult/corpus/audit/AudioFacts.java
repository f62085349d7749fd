package org.auscult.corpus.audit;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.apache.commons.codec.digest.DigestUtils;
import org.auscult.sound.Sound;

/**
 * The fingerprint, sampling rate and length of an audio file.
 *
 * @param fingerprint equal for identical files, and for the same 16-bit mono samples as WAV and as FLAC
 * @param rate 0, like the length, if only decoding would tell
 */
public record AudioFacts(String fingerprint, int rate, double seconds) {

    /** Reads a FLAC file's first block, which states its rate, its length and the MD5 of its samples. */
    static AudioFacts withoutDecoding(Path file, AudioHeader start) throws IOException {
        if (start.isFlac()) {
            long packed = ByteBuffer.wrap(start.bytes()).getLong(18);
            int rate = (int) (packed >>> 44);
            long samples = packed & 0xF_FFFF_FFFFL;
            String md5 = HexFormat.of().formatHex(start.bytes(), 26, 42);
            if (rate > 0 && samples > 0 && !md5.matches("0+")) {
                return new AudioFacts(md5, rate, (double) samples / rate);
            }
        }
        MessageDigest digest = DigestUtils.getMd5Digest();
        try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
            in.transferTo(OutputStream.nullOutputStream());
        }
        return new AudioFacts(HexFormat.of().formatHex(digest.digest()), 0, 0);
    }

    /** Hashes the samples as FLAC does, so that a changed header hides no copy. */
    static AudioFacts of(Sound sound) {
        ByteBuffer samples =
                ByteBuffer.allocate(Short.BYTES * sound.samples().length).order(ByteOrder.LITTLE_ENDIAN);
        for (float sample : sound.samples()) {
            samples.putShort((short) Math.round(sample * 0x1p15f));
        }
        return new AudioFacts(DigestUtils.md5Hex(samples.array()), sound.rate(), sound.seconds());
    }

    boolean isMeasured() {
        return rate > 0;
    }
}
