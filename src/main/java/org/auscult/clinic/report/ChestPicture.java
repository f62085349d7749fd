package org.auscult.clinic.report;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.view.ViewBox;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.Objects;
import org.auscult.clinic.recording.Png;
import org.auscult.clinic.term.ChestMap;

/** The chest drawing at print resolution. It holds no text, so the server needs no system fonts. */
final class ChestPicture {

    private static final int WIDTH = 1200;
    private static final int HEIGHT = 600;

    private ChestPicture() {}

    static byte[] png() {
        SVGDocument drawing = Objects.requireNonNull(new SVGLoader().load(ChestMap.drawing()));
        var image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, WIDTH, HEIGHT);
        drawing.render(null, graphics, new ViewBox(WIDTH, HEIGHT));
        graphics.dispose();
        return Png.of(image);
    }
}
