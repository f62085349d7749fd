package org.auscult.corpus.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.stream.IntStream;

/** Tells a text's encoding from its bytes. */
final class Encodings {

    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    private Encodings() {}

    static String decode(byte[] bytes) {
        String text = new String(bytes, charsetOf(bytes));
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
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
