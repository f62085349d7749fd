package org.auscult.sound;

import uk.me.berndporr.iirj.Butterworth;
import uk.me.berndporr.iirj.Cascade;

/** Causal Butterworth filters, with frequencies in hertz. */
public final class Filters {

    /** An edge above the Nyquist frequency is moved to this share of the rate. */
    private static final double HIGHEST_EDGE = 0.45;

    private Filters() {}

    public static Sound lowPass(Sound sound, int order, double edge) {
        var filter = new Butterworth();
        filter.lowPass(order, sound.rate(), within(sound, edge));
        return apply(filter, sound);
    }

    public static Sound highPass(Sound sound, int order, double edge) {
        var filter = new Butterworth();
        filter.highPass(order, sound.rate(), within(sound, edge));
        return apply(filter, sound);
    }

    public static Sound bandPass(Sound sound, int order, double low, double high) {
        double top = within(sound, high);
        double bottom = Math.min(low, 0.9 * top);
        var filter = new Butterworth();
        filter.bandPass(order, sound.rate(), (bottom + top) / 2, top - bottom);
        return apply(filter, sound);
    }

    private static double within(Sound sound, double edge) {
        return Math.min(edge, HIGHEST_EDGE * sound.rate());
    }

    private static Sound apply(Cascade filter, Sound sound) {
        float[] filtered = new float[sound.samples().length];
        for (int i = 0; i < filtered.length; i++) {
            filtered[i] = (float) filter.filter(sound.samples()[i]);
        }
        return new Sound(filtered, sound.rate());
    }
}
