package org.auscult.clinic.recording;

import com.google.common.collect.Lists;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import org.auscult.base.RefusedException;
import org.auscult.sound.TimeSpan;
import org.auscult.sound.feature.Stft;

/**
 * Draws any stretch of a recording. Column {@code x} of {@code width} covers exactly that share of the stretch, so the
 * picture lines up with a waveform, and colours mean the same at every zoom.
 */
public final class Spectrogram {

    private static final int WIDEST = 4096;

    private static final int FRAMES_AT_ONCE = 128;

    private record Frame(int column, int centre) {}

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
        float[][] loudest = loudest(framesOf(span, width), width);
        double reference = Math.pow(Math.max(playback.level(), 1e-4), 2) * size * 64;
        for (int x = 0; x < width; x++) {

            for (int y = 0; y < 2 * rows; y++) {
                // A bin is centred on its frequency, so it spans two half rows, and the first and last only one.
                double decibels = 10 * Math.log10(loudest[x][(y + 1) / 2] / reference + 1e-12);
                image.getRaster().setSample(x, 2 * rows - 1 - y, 0, Palette.index(display.shadeOf(decibels)));
            }
        }
        return image;
    }

    /** Each column has at least one, unless it lies past the end of the sound. */
    private List<Frame> framesOf(TimeSpan span, int width) {
        int rate = playback.sound().rate();
        double samplesPerColumn = span.seconds() * rate / width;
        List<Frame> frames = new ArrayList<>();
        for (int x = 0; x < width; x++) {
            double start = span.start() * rate + x * samplesPerColumn;
            double samples = Math.min(samplesPerColumn, playback.sound().samples().length - start);
            int count = (int) Math.ceil(2 * samples / size);
            for (int frame = 0; frame < count; frame++) {
                frames.add(new Frame(x, (int) (start + (frame + 0.5) * samples / count)));
            }
        }
        return frames;
    }

    /** The maximum over each column's frames, since a mean would hide a crackle in a long recording. */
    private float[][] loudest(List<Frame> frames, int width) {
        float[][] loudest = new float[width][rows + 1];
        for (List<Frame> some : Lists.partition(frames, FRAMES_AT_ONCE)) {
            float[][] spectra = stft.spectraAt(
                    playback.sound().samples(),
                    some.stream().mapToInt(Frame::centre).toArray());
            for (int i = 0; i < spectra.length; i++) {
                float[] column = loudest[some.get(i).column()];
                for (int bin = 0; bin <= rows; bin++) {
                    int kept = Math.clamp(bin, 1, size / 2 - 1);
                    float real = spectra[i][2 * kept];
                    float imaginary = spectra[i][2 * kept + 1];
                    column[bin] = Math.max(column[bin], real * real + imaginary * imaginary);
                }
            }
        }
        return loudest;
    }
}
