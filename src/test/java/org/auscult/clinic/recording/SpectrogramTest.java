package org.auscult.clinic.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Comparator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.auscult.sound.Sound;
import org.auscult.sound.SoundKind;
import org.auscult.sound.TimeSpan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

    @Test
    void aToneLiesAtItsFrequency() throws IOException {
        float[] samples = new float[5 * RATE];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (float) Math.sin(2 * Math.PI * 500 * i / RATE);
        }

        BufferedImage image = draw(samples, 0, 5);

        int darkest = IntStream.range(0, image.getHeight())
                .boxed()
                .max(Comparator.comparingInt(y -> image.getRaster().getSample(WIDTH / 2, y, 0)))
                .orElseThrow();
        assertThat(2000 * (1 - (darkest + 0.5) / image.getHeight())).isCloseTo(500, within(10.0));
    }

    private static BufferedImage draw(float[] samples, double from, double to) throws IOException {
        var playback = new Playback(new Sound(samples, RATE), SoundKind.LUNG);
        return ImageIO.read(new ByteArrayInputStream(Spectrogram.png(playback, new TimeSpan(from, to), WIDTH)));
    }
}
