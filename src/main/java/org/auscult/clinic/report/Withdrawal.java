package org.auscult.clinic.report;

import java.awt.Color;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Instant;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;
import org.auscult.base.Times;

/**
 * Why a signed report no longer stands, in the words that are stamped on it.
 *
 * @param mark one word, across the page
 */
record Withdrawal(String mark, String notice) {

    private static final Color RED = new Color(0xa8321f);

    static Withdrawal retractedAt(Instant time) {
        return new Withdrawal(
                "RETRACTED", "Retracted on " + Times.format(time) + ": entered in error. Do not use this report.");
    }

    static Withdrawal replacedBy(ReportContent newest) {
        return new Withdrawal(
                "REPLACED",
                "Replaced by version %d of %s. Do not use this report."
                        .formatted(newest.number(), Times.format(newest.signedAt())));
    }

    /** Writes on each page of a copy. */
    byte[] stampedOn(byte[] pdf) {
        var stamped = new ByteArrayOutputStream();
        try (PDDocument document = Loader.loadPDF(pdf);
                InputStream bold = ReportPdf.resource(PrintFonts.BOLD)) {
            PDFont font = PDType0Font.load(document, bold);
            for (PDPage page : document.getPages()) {
                try (var content =
                        new PDPageContentStream(document, page, PDPageContentStream.AppendMode.APPEND, true, true)) {
                    stamp(content, page.getMediaBox(), font);
                }
            }
            document.save(stamped);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return stamped.toByteArray();
    }

    private void stamp(PDPageContentStream content, PDRectangle page, PDFont font) throws IOException {
        content.setNonStrokingColor(RED);
        content.beginText();
        content.setFont(font, 11);
        content.setTextMatrix(Matrix.getTranslateInstance(51, page.getHeight() - 58));
        content.showText(notice);
        content.endText();

        var faint = new PDExtendedGraphicsState();
        faint.setNonStrokingAlphaConstant(0.25f);
        content.setGraphicsStateParameters(faint);
        content.beginText();
        content.setFont(font, 90);
        content.setTextMatrix(Matrix.getRotateInstance(Math.PI / 4, 110, 200));
        content.showText(mark);
        content.endText();
    }
}
