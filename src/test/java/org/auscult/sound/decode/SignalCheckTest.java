package org.auscult.sound.decode;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.auscult.sound.Quality;
import org.auscult.sound.Signals;
import org.auscult.sound.Sound;
import org.auscult.sound.SoundKind;
import org.auscult.sound.synthetic.Synthesizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SignalCheckTest {

    @TempDir
    Path folder;

    @Test
    void acceptsBreathingAlsoWhenItIsQuiet() throws Exception {
        assertThat(qualityOf(Synthesizer.breathing(10, 1))).isEqualTo(Quality.OK);
        assertThat(qualityOf(Synthesizer.breathing(10, 1).amplified(0.02))).isEqualTo(Quality.OK);
    }

    @Test
    void findsSilenceAlsoUnderDitherOrAnOffset() throws Exception {
        float[] offset = new float[40_000];
        Arrays.fill(offset, 0.25f);

        assertThat(qualityOf(new Sound(new float[40_000], 4000))).isEqualTo(Quality.SILENT);
        assertThat(qualityOf(noise().atLevel(3e-5))).isEqualTo(Quality.SILENT);
        assertThat(qualityOf(new Sound(offset, 4000))).isEqualTo(Quality.SILENT);
    }

    @Test
    void doesNotCountPaddingTowardsTheLength() throws Exception {
        Sound second = Synthesizer.breathing(1, 1);

        assertThat(qualityOf(second)).isEqualTo(Quality.TOO_SHORT);
        assertThat(qualityOf(new Sound(Arrays.copyOf(second.samples(), 80_000), second.rate())))
                .isEqualTo(Quality.TOO_SHORT);
    }

    @Test
    void findsClippingAlsoAfterTheLevelWasLowered() throws Exception {
        Sound overdriven = Synthesizer.breathing(10, 1).amplified(100);

        assertThat(qualityOf(overdriven)).isEqualTo(Quality.CLIPPED);
        assertThat(qualityOf(decode(overdriven).sound().amplified(0.3))).isEqualTo(Quality.CLIPPED);
    }

    @Test
    void callsSteadyHissAndHumNoise() throws Exception {
        assertThat(qualityOf(noise().atLevel(0.1))).isEqualTo(Quality.NOISY);
        assertThat(qualityOf(Signals.tone(50, 10, 4000))).isEqualTo(Quality.NOISY);
    }

    private static Sound noise() {
        return Synthesizer.whiteNoise(40_000, 4000, new SplittableRandom(1));
    }

    private Quality qualityOf(Sound sound) throws Exception {
        return SignalCheck.of(decode(sound), SoundKind.LUNG);
    }

    private DecodedAudio decode(Sound sound) throws Exception {
        return Decoder.decode(Files.write(folder.resolve("sound.wav"), sound.toWav()));
    }
}
