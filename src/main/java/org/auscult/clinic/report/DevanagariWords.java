package org.auscult.clinic.report;

import com.openhtmltopdf.css.constants.IdentValue;
import com.openhtmltopdf.css.parser.FSRGBColor;
import com.openhtmltopdf.css.value.FontSpecification;
import com.openhtmltopdf.extend.FSObjectDrawer;
import com.openhtmltopdf.extend.OutputDevice;
import com.openhtmltopdf.pdfboxout.PdfBoxOutputDevice;
import com.openhtmltopdf.render.AbstractOutputDevice;
import com.openhtmltopdf.render.FSFont;
import com.openhtmltopdf.render.RenderingContext;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntBiFunction;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.w3c.dom.Element;

/**
 * Draws Devanagari as outlines that the JDK has shaped, since PDFBox misplaces vowel signs, as in the name Kirti. Each word
 * keeps its text, for searching and copying.
 */
final class DevanagariWords implements FSObjectDrawer {

    /** Of the objects' type, and of the font's family. */
    static final String NAME = "devanagari";

    static final String FONT_FILE = "fonts/NotoSansDevanagari-Regular.ttf";

    private static final Logger LOG = Logger.getLogger(DevanagariWords.class.getName());
    private static final String LETTER = "[\\u0900-\\u097F\\u200C\\u200D]";

    /** A very long word is cut between syllables, so that it can wrap. */
    private static final Pattern WORD = Pattern.compile(
            "(?=[\\u0900-\\u097F])(?:%1$s{1,20}(?:(?!%1$s)|(?<!\\u094D)(?!\\p{M}))|%1$s{1,20})".formatted(LETTER));

    private static final float EM = 1000;
    private static final double ASCENT = 0.95;
    private static final double DESCENT = 0.3;
    private static final FSRGBColor INK = new FSRGBColor(0x17, 0x25, 0x2e);

    /** Loaded for the first word, so that other reports do without the JDK's fonts. */
    private static final class Loaded {
        static final Optional<Font> FONT = font();
    }

    /** Puts an object in the place of each word of escaped text. */
    static String replaceIn(String html) {
        return !WORD.matcher(html).find() || Loaded.FONT.isEmpty()
                ? html
                : WORD.matcher(html)
                        .replaceAll(word -> String.format(
                                Locale.ROOT,
                                "<object type=\"%s\" title=\"%s\" style=\"display: inline-block; width: %.3fem; height: %.2fem; vertical-align: -%.2fem\"></object>",
                                NAME,
                                word.group(),
                                shaped(word.group()).getLogicalBounds().getWidth() / EM,
                                ASCENT + DESCENT,
                                DESCENT));
    }

    @Override
    public Map<Shape, String> drawObject(
            Element object,
            double x,
            double y,
            double width,
            double height,
            OutputDevice output,
            RenderingContext context,
            int dotsPerPixel) {
        var device = (PdfBoxOutputDevice) output;
        String word = object.getAttribute("title");
        double em = height / (ASCENT + DESCENT);
        double baseline = y + ASCENT * em;
        device.setColor(INK);
        device.fill(new AffineTransform(em / EM, 0, 0, em / EM, x, baseline)
                .createTransformedShape(shaped(word).getOutline()));
        addInvisibleText(word, new Rectangle2D.Double(x, baseline, width, em), device, context);
        return Map.of();
    }

    /** Letter by letter, which keeps PDFBox from reordering them. The box starts on the baseline and is one em high. */
    private static void addInvisibleText(
            String word, Rectangle2D box, PdfBoxOutputDevice device, RenderingContext context) {
        ToIntBiFunction<FSFont, String> widthOf =
                (font, text) -> context.getTextRenderer().getWidth(context.getFontContext(), font, text);
        // Unshaped letters are wider than their conjuncts.
        double shrink = box.getWidth()
                / Math.max(box.getWidth(), widthOf.applyAsInt(context.getFont(fontOfSize(box.getHeight())), word));
        FontSpecification specification = fontOfSize(shrink * box.getHeight());
        FSFont font = context.getFont(specification);
        // The last one may be bold, which the device imitates by stroking the letters.
        ((AbstractOutputDevice) device).setFontSpecification(specification);
        device.setFont(font);
        device.getCurrentPage().setRenderingMode(RenderingMode.NEITHER);
        float x = (float) box.getX();
        for (String letter : word.chars().mapToObj(Character::toString).toList()) {
            device.drawString(letter, x, (float) box.getY(), null);
            x += widthOf.applyAsInt(font, letter);
        }
        device.getCurrentPage().setRenderingMode(RenderingMode.FILL);
    }

    private static GlyphVector shaped(String word) {
        return Loaded.FONT
                .orElseThrow()
                .layoutGlyphVector(
                        new FontRenderContext(null, true, true),
                        word.toCharArray(),
                        0,
                        word.length(),
                        Font.LAYOUT_LEFT_TO_RIGHT);
    }

    private static FontSpecification fontOfSize(double size) {
        var font = new FontSpecification();
        font.families = new String[] {NAME};
        font.size = (float) size;
        font.fontWeight = IdentValue.NORMAL;
        font.fontStyle = IdentValue.NORMAL;
        font.variant = IdentValue.NORMAL;
        return font;
    }

    /** The JDK loads no font on a machine without fontconfig. A report must still be signed there. */
    private static Optional<Font> font() {
        try (InputStream file = ReportPdf.resource(FONT_FILE)) {
            return Optional.of(Font.createFont(Font.TRUETYPE_FONT, file).deriveFont(EM));
        } catch (IOException | FontFormatException | LinkageError | InternalError e) {
            LOG.log(Level.WARNING, "Reports cannot print Devanagari: install fontconfig and one font, and restart.", e);
            return Optional.empty();
        }
    }
}
