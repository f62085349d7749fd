package org.auscult.sound.feature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.auscult.sound.synthetic.Synthesizer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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
        "2048, 37, 600",
        "1024, 3, 800",
        "50, 7, 4000",
        "2, 1, 9",
        "800, 400, 3000",
        "2042, 999, 3000"
    })
    void powerIsThatOfTheDiscreteFourierTransform(int size, int hop, int length) {
        float[] samples = Synthesizer.whiteNoise(length, 4000, new SplittableRandom(1))
                .atLevel(1)
                .samples();
        Stft stft = new Stft(size, hop);

        float[][] power = stft.power(samples);

        assertThat(power).hasDimensions(1 + length / hop, size / 2 + 1);

        for (int frame = 0; frame < power.length; frame++) {

            assertThat(power[frame]).containsExactly(powerAround(samples, frame * hop, size), within(1e-5f * size));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 256, 100})
    void spectraAddUpToTheSoundAgain(int size) {
        float[] samples = Synthesizer.whiteNoise(1000, 4000, new SplittableRandom(2))
                .atLevel(1)
                .samples();
        Stft stft = new Stft(size, size / 4);
        int[] centres = IntStream.iterate(-size, centre -> centre < samples.length + size, centre -> centre + size / 4)
                .toArray();
        float[] again = new float[samples.length];

        stft.overlapAdd(stft.spectraAt(samples, centres), centres, again);

        assertThat(again).containsExactly(samples, within(1e-5f));
    }

    private static float[] powerAround(float[] samples, int centre, int size) {
        double[] cosines = IntStream.range(0, size)
                .mapToDouble(i -> Math.cos(2 * Math.PI * i / size))
                .toArray();
        double[] sines = IntStream.range(0, size)
                .mapToDouble(i -> Math.sin(2 * Math.PI * i / size))
                .toArray();
        int start = centre - size / 2;
        float[] power = new float[size / 2 + 1];
        for (int bin = 0; bin < power.length; bin++) {
            double real = 0;
            double imaginary = 0;
            for (int i = Math.max(0, -start); i < Math.min(size, samples.length - start); i++) {
                double value = samples[start + i] * (1 - cosines[i]) / 2;
                real += value * cosines[bin * i % size];
                imaginary -= value * sines[bin * i % size];
            }
            power[bin] = (float) (real * real + imaginary * imaginary);
        }
        return power;
    }
}
