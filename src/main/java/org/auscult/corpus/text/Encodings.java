package org.auscult.corpus.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells a text's encoding from its bytes. */
final class Encodings {

    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    /**
     * Bytes that Western text does not have: those that Windows-1252 leaves undefined, an accent in UTF-8, Shift JIS
     * katakana, or a whole word of accents, which is how Cyrillic, Greek and Chinese code pages look.
     */
    private static final Pattern NOT_WESTERN =
            Pattern.compile("[\\x81\\x8D\\x8F\\x90\\x9D]|\\xC3[\\x80-\\xBF]|\\x83.\\x83|[\\xA1-\\xFF]{4}");

    private Encodings() {}

    static String decode(Place file, byte[] bytes) throws MalformedFileException {
        Charset charset = charsetOf(bytes);
        String text = new String(bytes, charset);
        if (text.chars().anyMatch(letter -> letter < '\t')) {
            throw file.fault("this is not a text file");
        }
        if (charset.equals(WINDOWS_1252)) {
            requireWestern(file, bytes);
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    private static void requireWestern(Place file, byte[] bytes) throws MalformedFileException {
        String raw = new String(bytes, ISO_8859_1);
        Matcher foreign = NOT_WESTERN.matcher(raw);
        if (foreign.find()) {
            long line = raw.substring(0, foreign.end()).lines().count();
            throw file.at("line", line).fault("the text is in an unknown encoding, or mixes two; save it as UTF-8");
        }
    }

    private static Charset charsetOf(byte[] bytes) {
        int mark = bytes.length < 2
                ? 0
                : Short.toUnsignedInt(ByteBuffer.wrap(bytes).getShort());
        // Without a byte-order mark, UTF-16 shows in the zero half of each ASCII character.
        if (mark == 0xFFFE || (mark != 0xFEFF && mostlyZero(bytes, 1))) {
            return UTF_16LE;
        }
        if (mark == 0xFEFF || mostlyZero(bytes, 0)) {
            return UTF_16BE;
        }
        return isUtf8(bytes) ? UTF_8 : WINDOWS_1252;
    }

    private static boolean mostlyZero(byte[] bytes, int offset) {
        int pairs = bytes.length / 2;
        return IntStream.range(0, pairs)
                        .filter(pair -> bytes[2 * pair + offset] == 0)
                        .count()
                > pairs / 2;
    }

    private static boolean isUtf8(byte[] bytes) {
        try {
            UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }
}
