package org.auscult.clinic.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.auscult.sound.Filters;
import org.auscult.sound.Sound;
import org.auscult.sound.TimeSpan;

/** Draws the waveform of a few heartbeats at print resolution. */
final class Phonocardiogram {
    private static final int WIDTH = 1800;
    private static final int HEIGHT = 240;
    private static final double HEADROOM = 1.8;
    private static final Color INK = new Color(0x0b5566);

    /** Lower sound is mostly the chest piece's movement, and would flatten a murmur. */
    private static final double LOWEST_HERTZ = 40;

    private Phonocardiogram() {}

    static byte[] png(Sound whole, TimeSpan span) {
        float[] samples = Filters.highPass(whole, 2, LOWEST_HERTZ)
                .excerpt((int) (span.start() * whole.rate()), (int) (span.seconds() * whole.rate()))
                .samples();
        double[] levels = IntStream.range(0, samples.length)
                .mapToDouble(i -> Math.abs(samples[i]))
                .toArray();
        // Not the highest sample, since one handling click would flatten the beats.
        double peak = Math.max(1e-4, HEADROOM * StatUtils.percentile(levels, 99.5));
        var line = new Path2D.Double();
        line.moveTo(0, HEIGHT / 2.0);
        for (int i = 0; i < samples.length; i++) {
            line.lineTo((double) i * WIDTH / samples.length, HEIGHT / 2.0 * (1 - samples[i] / peak));
        }
        return PrintCanvas.png(WIDTH, HEIGHT, graphics -> {
            graphics.setColor(INK);
            graphics.setStroke(new BasicStroke(1.5f));
            graphics.draw(line);
        });
    }
}
