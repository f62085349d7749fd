package org.auscult.sound.decode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** An Ogg file states no length, so only its last page shows whether it is whole (RFC 3533, section 6). */
final class OggEnd {

    private static final String PAGE_START = "OggS\0";
    private static final int FLAGS_AT = 5;
    private static final int END_OF_STREAM = 4;
    private static final int HEADER_BYTES = 27;
    private static final int LONGEST_PAGE = HEADER_BYTES + 255 + 255 * 255;

    private OggEnd() {}

    /** Whether the last page is complete and marked as the last. */
    static boolean isPresent(Path file) throws IOException {
        String tail;
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(Math.max(0, Files.size(file) - LONGEST_PAGE));
            tail = new String(in.readAllBytes(), ISO_8859_1);
        }
        int page = tail.lastIndexOf(PAGE_START);
        int sizesFrom = page + HEADER_BYTES;
        if (page < 0 || sizesFrom > tail.length() || (tail.charAt(page + FLAGS_AT) & END_OF_STREAM) == 0) {
            return false;
        }
        int sizesTo = sizesFrom + tail.charAt(sizesFrom - 1);
        return sizesTo <= tail.length()
                && sizesTo + tail.substring(sizesFrom, sizesTo).chars().sum() <= tail.length();
    }
}
