package org.auscult.clinic.report;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.view.ViewBox;
import java.util.Objects;
import org.auscult.clinic.term.ChestMap;

/** The chest drawing at print resolution. It holds no text, so the server needs no system fonts. */
final class ChestPicture {

    private static final int WIDTH = 1200;
    private static final int HEIGHT = 600;

    private ChestPicture() {}

    static byte[] png() {
        SVGDocument drawing = Objects.requireNonNull(new SVGLoader().load(ChestMap.drawing()));
        return PrintCanvas.png(WIDTH, HEIGHT, graphics -> drawing.render(null, graphics, new ViewBox(WIDTH, HEIGHT)));
    }
}
