package org.auscult.corpus.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/**
 * Turns bytes into text, and never guesses a code page. Labels have too few words for that: ICU takes a Russian table for a
 * Western one, and a Danish one for Hungarian.
 */
public final class Encodings {

    /** ICU needs no more to recognise UTF-16. */
    private static final int START_BYTES = 32;

    private Encodings() {}

    /** Empty if the bytes are not valid in it. */
    public static Optional<String> decode(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    static String decode(Place file, byte[] bytes) throws MalformedFileException {
        Optional<String> unicode = decode(bytes, unicodeOf(bytes));
        String text = unicode.orElseGet(() -> new String(bytes, Charset.forName("windows-1252")));
        if (text.chars().anyMatch(letter -> letter < '\t')) {
            throw file.fault("this is not a text file");
        }
        if (unicode.isEmpty()) {
            requireOneReading(file, bytes, text);
        }
        return StringUtils.stripStart(text, "\uFEFF");
    }

    private static Charset unicodeOf(byte[] bytes) {
        CharsetMatch match = new CharsetDetector()
                .setText(Arrays.copyOf(bytes, Math.min(START_BYTES, bytes.length)))
                .detect();
        return match != null && match.getName().startsWith("UTF-16") && match.getConfidence() > 10
                ? Charset.forName(match.getName())
                : UTF_8;
    }

    /** Letters such as ü and é have one byte in all of Windows' Latin code pages, so it does not matter which was used. */
    private static void requireOneReading(Place file, byte[] bytes, String western) throws MalformedFileException {
        int differs = StringUtils.indexOfDifference(
                western,
                new String(bytes, Charset.forName("windows-1250")),
                new String(bytes, Charset.forName("windows-1254")));
        if (differs >= 0) {
            throw file.at("line", western.substring(0, differs + 1).lines().count())
                    .fault("the text is in an unknown encoding; save it as UTF-8 (in Excel, as \"CSV UTF-8\" or XLSX)");
        }
    }
}
