package org.auscult.sound.feature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.auscult.sound.synthetic.Synthesizer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StftTest {

    /** Lengths that are and are not powers of two, hops under and over a frame, and one pass of lanes or several. */
    @ParameterizedTest
    @CsvSource({
        "4, 1, 50",
        "8, 3, 50",
        "16, 1, 1500",
        "64, 100, 3000",
        "256, 64, 1",
        "256, 256, 1024",
        "2048, 37, 6000",
        "50, 7, 4000"
    })
    void framesSideBySideHaveThePowerOfEachAlone(int size, int hop, int length) {
        float[] samples = Synthesizer.whiteNoise(length, 4000, new SplittableRandom(1))
                .atLevel(1)
                .samples();
        Stft stft = new Stft(size, hop);

        float[][] power = stft.power(samples);

        assertThat(power).hasDimensions(1 + length / hop, size / 2 + 1);
        float[] spectrum = new float[size];
        for (int frame = 0; frame < power.length; frame++) {
            stft.transform(samples, frame * hop, spectrum);
            assertThat(power[frame]).containsExactly(powerOf(spectrum), within(1e-5f * size));
        }
    }

    private static float[] powerOf(float[] spectrum) {
        float[] power = new float[spectrum.length / 2 + 1];
        for (int i = 0; i < spectrum.length; i++) {
            power[i == 1 ? power.length - 1 : i / 2] += spectrum[i] * spectrum[i];
        }
        return power;
    }
}
