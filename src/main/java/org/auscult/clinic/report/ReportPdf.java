package org.auscult.clinic.report;

import com.openhtmltopdf.bidi.support.ICUBidiReorderer;
import com.openhtmltopdf.bidi.support.ICUBidiSplitter;
import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import org.auscult.clinic.recording.Playback;

/** Fills {@code report.html} and prints it. The font is embedded, and right-to-left names are shaped and ordered. */
public final class ReportPdf {

    private static final String FONTS = "/net/sf/jasperreports/fonts/dejavu/";
    private static final Template TEMPLATE = template();

    private ReportPdf() {}

    public static byte[] of(ReportContent content, Function<UUID, Playback> playbacks) {
        var pdf = new ByteArrayOutputStream();
        var builder = new PdfRendererBuilder();
        builder.useFont(() -> resource(FONTS + "DejaVuSans.ttf"), "Report", 400, FontStyle.NORMAL, true);
        builder.useFont(() -> resource(FONTS + "DejaVuSans-Bold.ttf"), "Report", 700, FontStyle.NORMAL, true);
        builder.useUnicodeBidiSplitter(new ICUBidiSplitter.ICUBidiSplitterFactory());
        builder.useUnicodeBidiReorderer(new ICUBidiReorderer());
        builder.useReplacementText("\uFFFD");
        builder.withProducer("Auscult");
        builder.withHtmlContent(TEMPLATE.execute(ReportPage.fields(content, playbacks)), null);
        try {
            builder.toStream(pdf).run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return pdf.toByteArray();
    }

    private static Template template() {
        try (var html = new InputStreamReader(resource("report.html"), StandardCharsets.UTF_8)) {
            return Mustache.compiler().emptyStringIsFalse(true).compile(html);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static InputStream resource(String name) {
        return Objects.requireNonNull(ReportPdf.class.getResourceAsStream(name), name);
    }
}
