package org.auscult.clinic.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.auscult.sound.Sound;
import org.auscult.sound.SoundKind;
import org.auscult.sound.TimeSpan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpectrogramTest {

    private static final int RATE = Playback.rate(SoundKind.LUNG);
    private static final int WIDTH = 1000;

    @ParameterizedTest
    @CsvSource({"0, 1800", "1230, 1240", "1234.4, 1234.7"})
    void aClickLiesAtItsTimeAtEveryZoom(double from, double to) throws IOException {
        float[] samples = new float[1800 * RATE];
        samples[(int) (1234.5 * RATE)] = 0.01f;

        BufferedImage image = draw(samples, from, to);

        double darkness = 0;
        double moment = 0;
        for (int x = 0; x < WIDTH; x++) {
            int shade = image.getRaster().getSample(x, image.getHeight() / 2, 0);
            darkness += shade;
            moment += shade * (x + 0.5);
        }
        assertThat(moment / darkness).isCloseTo((1234.5 - from) / (to - from) * WIDTH, within(1.0));
    }

    @ParameterizedTest
    @ValueSource(ints = {625, 2000, 4000})
    void aToneLiesAtItsFrequencyInEveryRange(int hertz) throws IOException {
        float[] samples = new float[5 * RATE];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (float) Math.sin(2 * Math.PI * 500 * i / RATE);
        }

        BufferedImage image = draw(samples, 0, 5, new SpectrogramDisplay(hertz, 1, -20));

        int darkest = IntStream.range(0, image.getHeight())
                .boxed()
                .max(Comparator.comparingInt(y -> image.getRaster().getSample(WIDTH / 2, y, 0)))
                .orElseThrow();
        assertThat(hertz * (1 - (darkest + 0.5) / image.getHeight())).isCloseTo(500, within(10.0));
    }

    @Test
    void boostAndContrastBringOutAFaintCrackle() throws IOException {
        float[] samples = new float[5 * RATE];
        var noise = new Random(1);
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (float) (noise.nextGaussian() * (i < RATE ? 0.2 : 0.0001));
        }
        samples[3 * RATE] = 0.02f;

        assertThat(standsOutBy(draw(samples, 0, 5))).isLessThan(60);
        assertThat(standsOutBy(draw(samples, 0, 5, new SpectrogramDisplay(2000, 3, 36))))
                .isGreaterThan(120);
    }

    /** Shades of the crackle at 3 s above those of the noise at 4 s. */
    private static double standsOutBy(BufferedImage image) {
        return IntStream.range(0, image.getHeight())
                .map(y -> image.getRaster().getSample(600, y, 0)
                        - image.getRaster().getSample(800, y, 0))
                .average()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "300, 1, 0, multiple of 125",
        "0, 1, 0, multiple of 125",
        "8000, 1, 0, 4000 Hz at most",
        "500, NaN, 0, contrast",
        "500, 1, 99, boost"
    })
    void anImpossibleDisplayIsRefused(int hertz, double contrast, double boost, String cause) {
        assertThatThrownBy(() -> draw(new float[RATE], 0, 1, new SpectrogramDisplay(hertz, contrast, boost)))
                .hasMessageContaining(cause);
    }

    private static BufferedImage draw(float[] samples, double from, double to) throws IOException {
        return draw(samples, from, to, SpectrogramDisplay.usualFor(SoundKind.LUNG));
    }

    private static BufferedImage draw(float[] samples, double from, double to, SpectrogramDisplay display)
            throws IOException {
        var playback = new Playback(new Sound(samples, RATE), SoundKind.LUNG);
        return ImageIO.read(
                new ByteArrayInputStream(Spectrogram.png(playback, new TimeSpan(from, to), WIDTH, display)));
    }
}
