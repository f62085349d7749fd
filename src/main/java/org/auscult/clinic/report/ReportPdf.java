package org.auscult.clinic.report;

import com.ibm.icu.text.Bidi;
import com.openhtmltopdf.bidi.support.ICUBreakers;
import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.samskivert.mustache.Escapers;
import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.auscult.base.RefusedException;
import org.auscult.base.Text;
import org.auscult.clinic.recording.Playback;

/** Fills {@code report.html} and prints it. The fonts are embedded, and each text is shaped alone, in its own direction. */
public final class ReportPdf {

    /** They could draw 89 as 98. Right-to-left letters need none of them. */
    private static final Pattern DIRECTION_CONTROLS = Pattern.compile("[\\u061C\\u202A-\\u202E\\u2066-\\u2069]");

    private static final Template FOR_SIGNING = template(text -> isolated(printable(text)));
    private static final Template FOR_COPIES = template(ReportPdf::isolated);

    private ReportPdf() {}

    /** Refuses a text that would be printed with a letter missing. */
    public static byte[] of(ReportContent content, Function<UUID, Playback> playbacks) {
        return print(FOR_SIGNING, ReportPage.fields(content, playbacks.andThen(Optional::of)), true);
    }

    /** Refuses no letter, since an earlier release may have signed it. */
    static byte[] withoutModels(ReportContent content, Function<UUID, Optional<Playback>> playbacks) {
        return print(FOR_COPIES, ReportPage.fields(content.withoutModels(), playbacks), false);
    }

    private static byte[] print(Template template, Map<String, Object> fields, boolean withModels) {
        var all = new HashMap<>(fields);
        all.put("models", withModels);
        var builder = new PdfRendererBuilder();
        builder.useFont(() -> resource(PrintFonts.REGULAR), "Report", 400, FontStyle.NORMAL, true);
        builder.useFont(() -> resource(PrintFonts.BOLD), "Report", 700, FontStyle.NORMAL, true);
        // ICU knows where the words of Thai, Lao, Khmer and Burmese end, and never cuts a syllable.
        builder.useUnicodeLineBreaker(new ICUBreakers.ICULineBreaker(Locale.ROOT));
        builder.useUnicodeCharacterBreaker(new ICUBreakers.ICUCharacterBreaker(Locale.ROOT));
        builder.withProducer("Auscult");
        builder.withHtmlContent(template.execute(all), null);
        var pdf = new ByteArrayOutputStream();
        var shaping = new ShapingRenderer();
        try (PdfBoxRenderer renderer = builder.buildPdfRenderer();
                PDDocument document = renderer.getPdfDocument()) {
            renderer.getSharedContext().setTextRenderer(shaping);
            renderer.createPDFWithoutClosing();
            shaping.embedFontsIn(document);
            document.save(pdf);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return pdf.toByteArray();
    }

    private static String printable(String text) {
        Shaper.firstUnprintableIn(text).ifPresent(letter -> {
            String codes = letter.codePoints().mapToObj("U+%04X"::formatted).collect(Collectors.joining(" "));
            throw RefusedException.invalid(
                    "The report cannot print %s (%s) in %s, so nothing was signed. Write it another way, and sign again."
                            .formatted(Text.quoted(letter), codes, Text.quoted(text)));
        });
        return text;
    }

    /** A plain text has no direction of its own, and may stand in an attribute. */
    private static String isolated(String typed) {
        String text = DIRECTION_CONTROLS.matcher(typed).replaceAll("");
        String html = Escapers.HTML.escape(text);
        if (PrintFonts.isPlain(text)) {
            return html;
        }
        return Bidi.getBaseDirection(text) == Bidi.RTL
                ? "<span class=\"shaped rtl\" style=\"font-family: %s, Report\">%s</span>"
                        .formatted(ShapingRenderer.RIGHT_TO_LEFT, html)
                : "<span class=\"shaped\">" + html + "</span>";
    }

    private static Template template(Mustache.Escaper escaper) {
        try (var html = new InputStreamReader(resource("report.html"), StandardCharsets.UTF_8)) {
            return Mustache.compiler()
                    .emptyStringIsFalse(true)
                    .withEscaper(escaper)
                    .compile(html);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static InputStream resource(String name) {
        return Objects.requireNonNull(ReportPdf.class.getResourceAsStream(name), name);
    }
}
