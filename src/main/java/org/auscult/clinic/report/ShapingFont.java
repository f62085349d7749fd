package org.auscult.clinic.report;

import static java.util.Objects.requireNonNull;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.harfbuzz.HarfBuzz;
import org.lwjgl.util.harfbuzz.hb_glyph_info_t;
import org.lwjgl.util.harfbuzz.hb_glyph_position_t;

/** A font in HarfBuzz, which joins and places its glyphs. It lasts as long as the JVM, and any thread may use it. */
final class ShapingFont {

    /** Of all lengths here. */
    static final int UNITS_PER_EM = 1000;

    private static final float THICKENING = 0.03f;

    /** What HarfBuzz draws into, while it is locked. */
    private static final Path2D PATH = new Path2D.Float();

    private static final long PEN = pen();

    private final long font;

    /** Letters that are drawn as one, such as a syllable with its vowel signs. The text is in the order of typing. */
    record Cluster(String text, ShapingFont font, List<Glyph> glyphs, int advance) {

        /** With y upwards. */
        Shape outline() {
            var outline = new Path2D.Float();
            synchronized (PATH) {
                for (Glyph glyph : glyphs) {
                    PATH.reset();
                    HarfBuzz.hb_font_draw_glyph(font.font, glyph.id(), PEN, MemoryUtil.NULL);
                    outline.append(
                            PATH.getPathIterator(AffineTransform.getTranslateInstance(glyph.x(), glyph.y())), false);
                }
            }
            return outline;
        }
    }

    record Glyph(int id, int x, int y) {}

    /** @param thickened to stand in for a bold font */
    ShapingFont(byte[] file, boolean thickened) {
        ByteBuffer bytes = MemoryUtil.memAlloc(file.length).put(file).flip();
        long blob = HarfBuzz.hb_blob_create(bytes, HarfBuzz.HB_MEMORY_MODE_READONLY, MemoryUtil.NULL, null);
        font = HarfBuzz.hb_font_create(HarfBuzz.hb_face_create(blob, 0));
        HarfBuzz.hb_font_set_scale(font, UNITS_PER_EM, UNITS_PER_EM);
        if (thickened) {
            HarfBuzz.hb_font_set_synthetic_bold(font, THICKENING, THICKENING, true);
        }
        HarfBuzz.hb_font_make_immutable(font);
    }

    boolean has(int letter) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            return HarfBuzz.hb_font_get_nominal_glyph(font, letter, stack.mallocInt(1));
        }
    }

    /** From left to right, whichever way the text runs. */
    List<Cluster> shape(String text, boolean rightToLeft) {
        long buffer = HarfBuzz.hb_buffer_create();
        try {
            HarfBuzz.hb_buffer_set_content_type(buffer, HarfBuzz.HB_BUFFER_CONTENT_TYPE_UNICODE);
            for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
                HarfBuzz.hb_buffer_add(buffer, text.codePointAt(at), at);
            }
            HarfBuzz.hb_buffer_set_direction(
                    buffer, rightToLeft ? HarfBuzz.HB_DIRECTION_RTL : HarfBuzz.HB_DIRECTION_LTR);
            HarfBuzz.hb_buffer_guess_segment_properties(buffer);
            HarfBuzz.hb_shape(font, buffer, null);
            return clusters(
                    text,
                    requireNonNull(HarfBuzz.hb_buffer_get_glyph_infos(buffer)),
                    requireNonNull(HarfBuzz.hb_buffer_get_glyph_positions(buffer)));
        } finally {
            HarfBuzz.hb_buffer_destroy(buffer);
        }
    }

    /** HarfBuzz gives each glyph the place in the text at which its cluster starts. */
    private List<Cluster> clusters(String text, hb_glyph_info_t.Buffer infos, hb_glyph_position_t.Buffer places) {
        var starts = new TreeSet<>(List.of(text.length()));
        infos.forEach(info -> starts.add(info.cluster()));
        List<Cluster> clusters = new ArrayList<>();
        List<Glyph> glyphs = new ArrayList<>();
        int advance = 0;
        for (int i = 0; i < infos.limit(); i++) {
            hb_glyph_position_t place = places.get(i);
            glyphs.add(new Glyph(infos.get(i).codepoint(), advance + place.x_offset(), place.y_offset()));
            advance += place.x_advance();
            int start = infos.get(i).cluster();
            if (i + 1 == infos.limit() || infos.get(i + 1).cluster() != start) {
                String letters = text.substring(start, requireNonNull(starts.higher(start)));
                clusters.add(new Cluster(letters, this, List.copyOf(glyphs), advance));
                glyphs.clear();
                advance = 0;
            }
        }
        return clusters;
    }

    /** Without a function for quadratic curves, HarfBuzz gives them as cubic ones, as a PDF needs. */
    private static long pen() {
        long pen = HarfBuzz.hb_draw_funcs_create();
        HarfBuzz.hb_draw_funcs_set_move_to_func(pen, (self, data, state, x, y, user) -> PATH.moveTo(x, y), 0, null);
        HarfBuzz.hb_draw_funcs_set_line_to_func(pen, (self, data, state, x, y, user) -> PATH.lineTo(x, y), 0, null);
        HarfBuzz.hb_draw_funcs_set_cubic_to_func(
                pen, (self, data, state, x1, y1, x2, y2, x, y, user) -> PATH.curveTo(x1, y1, x2, y2, x, y), 0, null);
        return pen;
    }
}
