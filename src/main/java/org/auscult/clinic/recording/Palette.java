package org.auscult.clinic.recording;

import java.awt.image.IndexColorModel;

/** From white to deep blue with steadily falling lightness, so that it prints, and reads without colour vision. */
final class Palette {

    private static final int[] STOPS = {0xffffff, 0xe3f1ee, 0x9fd4cf, 0x3f9fb5, 0x1f5c99, 0x14204f};
    private static final int SHADES = 256;

    static final IndexColorModel COLOURS = new IndexColorModel(8, SHADES, channel(16), channel(8), channel(0));

    private Palette() {}

    static int index(double share) {
        return Math.clamp(Math.round(share * (SHADES - 1)), 0, SHADES - 1);
    }

    private static byte[] channel(int shift) {
        byte[] values = new byte[SHADES];
        for (int shade = 0; shade < SHADES; shade++) {
            double position = (double) shade / SHADES * (STOPS.length - 1);
            int stop = (int) position;
            int from = (STOPS[stop] >> shift) & 0xff;
            int to = (STOPS[stop + 1] >> shift) & 0xff;
            values[shade] = (byte) Math.round(from + (to - from) * (position - stop));
        }
        return values;
    }
}
