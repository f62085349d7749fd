package org.auscult.clinic.report;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.lang.UScript;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.jspecify.annotations.Nullable;

/** Which font prints what. Noto's font of a script is in {@code fonts/}, under the script's ISO 15924 code. */
final class PrintFonts {

    static final String REGULAR = "/net/sf/jasperreports/fonts/dejavu/DejaVuSans.ttf";
    static final String BOLD = "/net/sf/jasperreports/fonts/dejavu/DejaVuSans-Bold.ttf";

    private static final String RARE_LETTERS = "fonts/NotoSans.ttf";
    private static final String CHINESE = "/fonts/ttf/NotoSansSC/NotoSansSC-Regular.ttf";
    private static final String KOREAN = "fonts/NotoSansKR_400Regular.ttf";

    private static final Pattern NEEDS_SHAPING = Pattern.compile(
            "[\\p{M}\\p{Cf}[^\\p{IsCommon}\\p{IsLatin}\\p{IsGreek}\\p{IsCyrillic}\\p{IsArmenian}\\p{IsGeorgian}]]");
    private static final CmapLookup IN_REGULAR = lettersOf(REGULAR);
    private static final CmapLookup IN_BOLD = lettersOf(BOLD);
    private static final Map<Weight, Optional<ShapingFont>> LOADED = new ConcurrentHashMap<>();

    private record Weight(String file, boolean thickened) {}

    private PrintFonts() {}

    /** Whether it can be printed letter by letter, from left to right, in the report's own font. */
    static boolean isPlain(String text) {
        return !NEEDS_SHAPING.matcher(text).find()
                && text.codePoints()
                        .allMatch(letter -> Character.isISOControl(letter)
                                || (IN_REGULAR.getGlyphId(letter) != 0 && IN_BOLD.getGlyphId(letter) != 0));
    }

    /** The first font that has a letter and all its marks. A sign that several scripts share stays in the font before it. */
    static Optional<ShapingFont> of(String grapheme, boolean bold, @Nullable ShapingFont before) {
        var scripts = new BitSet();
        // The result is negative for several scripts.
        boolean shared = !isPlain(grapheme) && UScript.getScriptExtensions(grapheme.codePointAt(0), scripts) < 0;
        if (shared && before != null && has(before, grapheme)) {
            return Optional.of(before);
        }
        return Stream.concat(
                        scripts.stream().mapToObj(script -> "fonts/" + UScript.getShortName(script) + ".ttf"),
                        Stream.of(bold ? BOLD : REGULAR, REGULAR, RARE_LETTERS, CHINESE, KOREAN))
                .map(file -> LOADED.computeIfAbsent(new Weight(file, bold && !file.equals(BOLD)), PrintFonts::load))
                .flatMap(Optional::stream)
                .filter(font -> has(font, grapheme))
                .findFirst();
    }

    private static boolean has(ShapingFont font, String grapheme) {
        return grapheme.codePoints()
                .allMatch(letter -> font.has(letter)
                        || UCharacter.hasBinaryProperty(letter, UProperty.DEFAULT_IGNORABLE_CODE_POINT));
    }

    /** Empty for a script that has no font of its own. */
    private static Optional<ShapingFont> load(Weight weight) {
        try (InputStream file = PrintFonts.class.getResourceAsStream(weight.file())) {
            return file == null
                    ? Optional.empty()
                    : Optional.of(new ShapingFont(file.readAllBytes(), weight.thickened()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** As PDFBox reads them, since it prints the plain text. */
    private static CmapLookup lettersOf(String name) {
        try (InputStream file = ReportPdf.resource(name);
                TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(file))) {
            return font.getUnicodeCmapLookup();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
