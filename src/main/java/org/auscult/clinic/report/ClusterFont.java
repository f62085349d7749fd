package org.auscult.clinic.report;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;

import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.font.PDType3Font;
import org.apache.pdfbox.util.Matrix;
import org.auscult.clinic.report.ShapingFont.Cluster;

/**
 * A Type 3 font of shaped clusters. Each is stored once, with its letters, so that it can be searched and copied. A TrueType
 * font could not give the letters of a joined glyph.
 */
final class ClusterFont extends PDType3Font {

    private static final int CODES = 256;
    private static final float EM = ShapingFont.UNITS_PER_EM;

    private final List<Cluster> clusters = new ArrayList<>();

    ClusterFont() throws IOException {
        super(emptyFont());
    }

    private static COSDictionary emptyFont() {
        COSArray box = new PDRectangle(0, -300, EM, 1200).getCOSArray();
        var descriptor = new COSDictionary();
        descriptor.setItem(COSName.TYPE, COSName.FONT_DESC);
        descriptor.setName(COSName.FONT_NAME, "Noto");
        descriptor.setInt(COSName.FLAGS, 4);
        descriptor.setInt(COSName.ITALIC_ANGLE, 0);
        descriptor.setItem(COSName.FONT_BBOX, box);
        var font = new COSDictionary();
        font.setItem(COSName.TYPE, COSName.FONT);
        font.setItem(COSName.SUBTYPE, COSName.TYPE3);
        font.setItem(COSName.FONT_DESC, descriptor);
        // An empty box tells a reader to assume nothing of the glyphs' sizes.
        font.setItem(COSName.FONT_BBOX, new PDRectangle().getCOSArray());
        font.setItem(
                COSName.FONT_MATRIX, Matrix.getScaleInstance(1 / EM, 1 / EM).toCOSArray());
        font.setItem(COSName.CHAR_PROCS, new COSDictionary());
        font.setItem(COSName.ENCODING, new COSDictionary());
        return font;
    }

    boolean isFull() {
        return clusters.size() == CODES;
    }

    /** Returns the character that stands for it in a text of this font. Private use, so that nothing filters it. */
    char add(Cluster cluster) {
        clusters.add(cluster);
        return (char) (0xE000 + clusters.size() - 1);
    }

    @Override
    protected byte[] encode(int character) {
        return new byte[] {(byte) character};
    }

    /** Once all clusters are added. */
    void embedIn(PDDocument document) throws IOException {
        COSDictionary font = getCOSObject();
        var names = new COSArray(List.of(COSInteger.ZERO));
        var widths = new COSArray();
        var letters = new StringBuilder("""
                /CIDInit /ProcSet findresource begin 12 dict begin begincmap
                /CMapName /Adobe-Identity-UCS def /CMapType 2 def
                1 begincodespacerange <00> <FF> endcodespacerange
                """);
        for (int code = 0; code < clusters.size(); code++) {
            Cluster cluster = clusters.get(code);
            COSName name = COSName.getPDFName("cluster" + code);
            names.add(name);
            widths.add(COSInteger.get(cluster.advance()));
            getCharProcs().setItem(name, stream(document, drawing(cluster)));
            letters.append("1 beginbfchar <%02x> <%s> endbfchar\n"
                    .formatted(code, HexFormat.of().formatHex(cluster.text().getBytes(UTF_16BE))));
        }
        letters.append("endcmap CMapName currentdict /CMap defineresource pop end end");
        font.getCOSDictionary(COSName.ENCODING).setItem(COSName.DIFFERENCES, names);
        font.setInt(COSName.FIRST_CHAR, 0);
        font.setInt(COSName.LAST_CHAR, clusters.size() - 1);
        font.setItem(COSName.WIDTHS, widths);
        font.setItem(COSName.TO_UNICODE, stream(document, letters));
    }

    private static StringBuilder drawing(Cluster cluster) {
        Shape outline = cluster.outline();
        Rectangle box = outline.getBounds();
        var steps = new StringBuilder(cluster.advance() + " 0 ");
        write(steps, new float[] {box.x, box.y, box.x + box.width, box.y + box.height}, 4, "d1");
        float[] points = new float[6];
        for (PathIterator path = outline.getPathIterator(null); !path.isDone(); path.next()) {
            switch (path.currentSegment(points)) {
                case PathIterator.SEG_MOVETO -> write(steps, points, 2, "m");
                case PathIterator.SEG_LINETO -> write(steps, points, 2, "l");
                default -> write(steps, points, 6, "c");
            }
        }
        return box.isEmpty() ? steps : steps.append("f");
    }

    private static void write(StringBuilder steps, float[] numbers, int count, String operator) {
        for (int i = 0; i < count; i++) {
            steps.append(Math.round(numbers[i])).append(' ');
        }
        steps.append(operator).append('\n');
    }

    private static PDStream stream(PDDocument document, CharSequence content) throws IOException {
        return new PDStream(
                document, new ByteArrayInputStream(content.toString().getBytes(US_ASCII)), COSName.FLATE_DECODE);
    }
}
