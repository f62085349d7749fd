package org.auscult.clinic.report;

import com.openhtmltopdf.css.constants.IdentValue;
import com.openhtmltopdf.css.value.FontSpecification;
import com.openhtmltopdf.extend.FontContext;
import com.openhtmltopdf.extend.OutputDevice;
import com.openhtmltopdf.pdfboxout.PdfBoxFSFont;
import com.openhtmltopdf.pdfboxout.PdfBoxFastOutputDevice;
import com.openhtmltopdf.pdfboxout.PdfBoxFontResolver.FontDescription;
import com.openhtmltopdf.pdfboxout.PdfBoxTextRenderer;
import com.openhtmltopdf.render.FSFont;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.auscult.clinic.report.ShapingFont.Cluster;

/**
 * Measures and draws the text of one PDF that is not plain, which PDFBox cannot shape. It is handed one element's part of
 * a line at a time, so no text can reorder its neighbours.
 */
final class ShapingRenderer extends PdfBoxTextRenderer {

    /** The first font family of an element whose text runs from right to left. Only its font reaches a renderer. */
    static final String RIGHT_TO_LEFT = "RightToLeft";

    private static final int BOLD = 700;

    private final List<ClusterFont> fonts = new ArrayList<>();
    private final Map<Cluster, Code> codes = new HashMap<>();

    private record Code(ClusterFont font, char character) {}

    @Override
    public int getWidth(FontContext context, FSFont font, String text) {
        if (PrintFonts.isPlain(text)) {
            return super.getWidth(context, font, text);
        }
        boolean bold = ((PdfBoxFSFont) font).getFontDescriptions().getFirst().getWeight() == BOLD;
        double advance = Shaper.clusters(text, bold, false).stream()
                .mapToDouble(Cluster::advance)
                .sum();
        return (int) Math.ceil(advance * font.getSize2D() / ShapingFont.UNITS_PER_EM);
    }

    @Override
    public void drawString(OutputDevice output, String text, float x, float y) {
        var device = (PdfBoxFastOutputDevice) output;
        FontSpecification style = device.getFontSpecification();
        boolean rightToLeft = style.families[0].equals(RIGHT_TO_LEFT);
        if (!rightToLeft && PrintFonts.isPlain(text)) {
            super.drawString(output, text, x, y);
            return;
        }
        List<Cluster> clusters = Shaper.clusters(text, style.fontWeight.equals(IdentValue.BOLD), rightToLeft);
        float left = x;
        for (int i = 0; i < clusters.size(); ) {
            ClusterFont font = codeOf(clusters.get(i)).font();
            var characters = new StringBuilder();
            float start = left;
            for (; i < clusters.size() && codeOf(clusters.get(i)).font().equals(font); i++) {
                characters.append(codeOf(clusters.get(i)).character());
                left += clusters.get(i).advance() * style.size / ShapingFont.UNITS_PER_EM;
            }
            // Called bold, or else the device would thicken a bold cluster again.
            var description = new FontDescription(font, IdentValue.NORMAL, BOLD);
            device.drawStringFast(characters.toString(), start, y, null, description, style.size);
        }
    }

    private Code codeOf(Cluster cluster) {
        return codes.computeIfAbsent(cluster, added -> {
            if (fonts.isEmpty() || fonts.getLast().isFull()) {
                try {
                    fonts.add(new ClusterFont());
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
            return new Code(fonts.getLast(), fonts.getLast().add(added));
        });
    }

    /** Once the pages are drawn. */
    void embedFontsIn(PDDocument document) throws IOException {
        for (ClusterFont font : fonts) {
            font.embedIn(document);
        }
    }
}
