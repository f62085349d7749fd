package org.auscult.clinic.recording;

import java.awt.image.BufferedImage;
import org.auscult.base.RefusedException;
import org.auscult.sound.TimeSpan;
import org.auscult.sound.feature.Stft;

/**
 * Draws any stretch of a recording. Column {@code x} of {@code width} covers exactly that share of the stretch, so the
 * picture lines up with a waveform, and colours mean the same at every zoom.
 */
public final class Spectrogram {

    private static final int WIDEST = 4096;

    private final Playback playback;
    private final SpectrogramDisplay display;
    private final int size;
    private final Stft stft;
    private final int rows;

    private Spectrogram(Playback playback, SpectrogramDisplay display, double seconds) {
        this.playback = playback;
        this.display = display;
        int rate = playback.sound().rate();
        this.size = (int) (rate * windowSeconds(seconds));
        this.stft = new Stft(size, size / 2);
        this.rows = display.hertz() * size / rate;
    }

    public static byte[] png(Playback playback, TimeSpan span, int width) {
        return png(playback, span, width, SpectrogramDisplay.usualFor(playback.kind()));
    }

    public static byte[] png(Playback playback, TimeSpan span, int width, SpectrogramDisplay display) {
        int highest = playback.sound().rate() / 2;
        if (display.hertz() > highest) {
            throw RefusedException.invalid("This recording is drawn up to " + highest + " Hz at most.");
        }
        if (width < 1 || width > WIDEST || span.seconds() <= 0) {
            throw RefusedException.invalid(
                    "A spectrogram is 1 to " + WIDEST + " pixels wide, and ends after it starts.");
        }
        return Png.of(new Spectrogram(playback, display, span.seconds()).draw(span, width));
    }

    /** A long window shows the pitch of a wheeze; a short one tells two crackles apart. */
    private static double windowSeconds(double secondsShown) {
        if (secondsShown > 2) {
            return 0.064;
        }
        return secondsShown > 0.6 ? 0.016 : 0.008;
    }

    private BufferedImage draw(TimeSpan span, int width) {
        var image = new BufferedImage(width, 2 * rows, BufferedImage.TYPE_BYTE_INDEXED, Palette.COLOURS);
        int rate = playback.sound().rate();
        int length = playback.sound().samples().length;
        double samplesPerColumn = span.seconds() * rate / width;
        double reference = Math.pow(Math.max(playback.level(), 1e-4), 2) * size * 64;
        for (int x = 0; x < width; x++) {
            double start = span.start() * rate + x * samplesPerColumn;
            float[] power =
                    start < length ? loudest(start, Math.min(samplesPerColumn, length - start)) : new float[rows + 1];
            for (int y = 0; y < 2 * rows; y++) {
                // A bin is centred on its frequency, so it spans two half rows, and the first and last only one.
                double decibels = 10 * Math.log10(power[(y + 1) / 2] / reference + 1e-12);
                image.getRaster().setSample(x, 2 * rows - 1 - y, 0, Palette.index(display.shadeOf(decibels)));
            }
        }
        return image;
    }

    /** The maximum over a column's frames, since a mean would hide a crackle in a long recording. */
    private float[] loudest(double start, double samples) {
        float[] loudest = new float[rows + 1];
        float[] spectrum = new float[size];
        int frames = (int) Math.ceil(2 * samples / size);
        for (int frame = 0; frame < frames; frame++) {
            stft.transform(playback.sound().samples(), (int) (start + (frame + 0.5) * samples / frames), spectrum);
            for (int bin = 0; bin <= rows; bin++) {
                int kept = Math.clamp(bin, 1, size / 2 - 1);
                float real = spectrum[2 * kept];
                float imaginary = spectrum[2 * kept + 1];
                loudest[bin] = Math.max(loudest[bin], real * real + imaginary * imaginary);
            }
        }
        return loudest;
    }
}
