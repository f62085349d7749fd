package org.auscult.corpus.audit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** The first bytes of an audio file, which tell whether decoding it is cheap. */
record AudioHeader(byte[] bytes) {

    /** Up to the end of FLAC's first block. */
    private static final int LENGTH = 42;

    static AudioHeader of(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new AudioHeader(Arrays.copyOf(in.readNBytes(LENGTH), LENGTH));
        }
    }

    boolean isWav() {
        return has(8, "WAVE");
    }

    boolean isFlac() {
        return has(0, "fLaC");
    }

    boolean hasWrongBlockAlignment() {
        ByteBuffer header = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        boolean pcm = has(0, "RIFF") && has(8, "WAVEfmt ") && header.getShort(20) == 1;
        return pcm && header.getShort(32) != header.getShort(22) * Math.ceilDiv(header.getShort(34), 8);
    }

    private boolean has(int offset, String tag) {
        return new String(bytes, offset, tag.length(), ISO_8859_1).equals(tag);
    }
}
