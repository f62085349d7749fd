package org.auscult.clinic.report;

import com.openhtmltopdf.bidi.support.ICUBidiReorderer;
import com.openhtmltopdf.bidi.support.ICUBidiSplitter;
import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.render.DefaultObjectDrawerFactory;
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
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.auscult.clinic.recording.Playback;

/** Fills {@code report.html} and prints it. The fonts are embedded, and each script is shaped and in its own direction. */
public final class ReportPdf {

    static final String BOLD_FONT = "/net/sf/jasperreports/fonts/dejavu/DejaVuSans-Bold.ttf";

    private static final String FONT = "/net/sf/jasperreports/fonts/dejavu/DejaVuSans.ttf";
    private static final String CHINESE_FONT = "/fonts/ttf/NotoSansSC/NotoSansSC-Regular.ttf";
    private static final String BOLD_CHINESE_FONT = "/fonts/ttf/NotoSansSC/NotoSansSC-Bold.ttf";
    private static final Pattern CHINESE = Pattern.compile("[\\p{IsHan}\\u3000-\\u312F\\uFF00-\\uFFEF]");

    /** They would reorder the report's own words and numbers. Right-to-left letters need none of them. */
    private static final Pattern DIRECTION_CONTROLS = Pattern.compile("[\\u061C\\u202A-\\u202E\\u2066-\\u2069]");

    private static final Template TEMPLATE = template();

    private ReportPdf() {}

    public static byte[] of(ReportContent content, Function<UUID, Playback> playbacks) {
        return print(ReportPage.fields(content, playbacks), true);
    }

    static byte[] withoutModels(ReportContent content, Function<UUID, Playback> playbacks) {
        return print(ReportPage.fields(content.withoutModels(), playbacks), false);
    }

    private static byte[] print(Map<String, Object> fields, boolean withModels) {
        var all = new HashMap<>(fields);
        all.put("models", withModels);
        String html = TEMPLATE.execute(all);
        var pdf = new ByteArrayOutputStream();
        var builder = new PdfRendererBuilder();
        builder.useFont(() -> resource(FONT), "Report", 400, FontStyle.NORMAL, true);
        builder.useFont(() -> resource(BOLD_FONT), "Report", 700, FontStyle.NORMAL, true);
        // Only at need, since their 20 MB would be read for every report.
        if (CHINESE.matcher(html).find()) {
            builder.useFont(() -> resource(CHINESE_FONT), "Chinese", 400, FontStyle.NORMAL, true);
            builder.useFont(() -> resource(BOLD_CHINESE_FONT), "Chinese", 700, FontStyle.NORMAL, true);
        }
        builder.useFont(() -> resource(DevanagariWords.FONT_FILE), DevanagariWords.NAME, 400, FontStyle.NORMAL, true);
        builder.useObjectDrawerFactory(drawers());
        builder.useUnicodeBidiSplitter(new ICUBidiSplitter.ICUBidiSplitterFactory());
        builder.useUnicodeBidiReorderer(new ICUBidiReorderer());
        builder.useReplacementText("\uFFFD");
        builder.withProducer("Auscult");
        builder.withHtmlContent(html, null);
        try {
            builder.toStream(pdf).run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return pdf.toByteArray();
    }

    private static DefaultObjectDrawerFactory drawers() {
        var drawers = new DefaultObjectDrawerFactory();
        drawers.registerDrawer(DevanagariWords.NAME, new DevanagariWords());
        return drawers;
    }

    private static String printable(String text) {
        return DevanagariWords.replaceIn(
                Escapers.HTML.escape(DIRECTION_CONTROLS.matcher(text).replaceAll("")));
    }

    private static Template template() {
        try (var html = new InputStreamReader(resource("report.html"), StandardCharsets.UTF_8)) {
            return Mustache.compiler()
                    .emptyStringIsFalse(true)
                    .withEscaper(ReportPdf::printable)
                    .compile(html);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static InputStream resource(String name) {
        return Objects.requireNonNull(ReportPdf.class.getResourceAsStream(name), name);
    }
}
