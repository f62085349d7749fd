package org.auscult.sound.feature;

import org.auscult.sound.lanes.Lanes;

/** How far each frame's fine spectral structure comes back two frames on, where windows no longer overlap. */
final class Tonality {

    private Tonality() {}

    /** From the power by bin and frame, which it overwrites. The last two frames have none. */
    static double[] of(float[][] power) {
        float[][] spectra = Lanes.transposed(Decibels.of(power));
        double[] tonality = new double[Math.max(0, spectra.length - 2)];
        for (int frame = 0; frame < tonality.length; frame++) {
            double shared = 0;
            double total = 1;
            for (int bin = 6; bin < spectra[0].length / 2; bin++) {
                double now = ripple(spectra[frame], bin);
                double later = ripple(spectra[frame + 2], bin);
                shared += 2 * now * later;
                total += now * now + later * later;
            }
            tonality[frame] = shared / total;
        }
        return tonality;
    }

    private static double ripple(float[] spectrum, int bin) {
        return spectrum[bin] - (spectrum[bin - 3] + spectrum[bin + 3]) / 2;
    }
}
