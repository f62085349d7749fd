package org.auscult.sound.decode;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.auscult.sound.Faults;
import org.auscult.sound.Gapless;
import org.auscult.sound.Sound;
import org.auscult.sound.TimeSpan;
import org.auscult.sound.synthetic.Synthesizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MainsHumTest {

    @ParameterizedTest
    @CsvSource({"50, 4000, 12", "49.87, 4000, 40", "60, 8000, 5", "60.15, 2000, 12", "50.05, 2205, 12"})
    void takesTheHumDownByTwelveDecibelsOrMore(double hertz, int rate, double seconds) {
        Sound lung = Synthesizer.crackling(seconds, 1).resampled(rate);
        Sound humming = Faults.withHum(lung, hertz, 5);

        Sound cleaned = MainsHum.removeFrom(humming).orElseThrow();

        assertThat(difference(cleaned, lung)).isLessThan(difference(humming, lung) / 4);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 100, 2000, 60_000})
    void findsNoneInNoiseOrSilenceOfAnyLength(int length) {
        assertThat(MainsHum.removeFrom(Synthesizer.whiteNoise(length, 4000, new SplittableRandom(length))))
                .isEmpty();
        assertThat(MainsHum.removeFrom(new Sound(new float[length], 4000))).isEmpty();
    }

    @Test
    void sparesALongWheezeOnAHarmonic() {
        Sound lung = Synthesizer.breathing(12, 1);
        float[] tone = new float[lung.samples().length];
        for (int i = 0; i < tone.length; i++) {
            tone[i] = i % 24_000 < 15_000 ? (float) (0.05 * Math.sin(2 * Math.PI * 400 * i / 8000)) : 0;
        }
        Sound wheezing = lung.plus(new Sound(tone, 8000));

        assertThat(difference(MainsHum.removeFrom(wheezing).orElse(wheezing), wheezing))
                .isLessThan(0.1 * difference(wheezing, lung));
    }

    @Test
    void keepsDigitalSilence() {
        var silence = new TimeSpan(4, 5);
        Sound cut = Faults.replaced(
                Faults.withHum(Synthesizer.breathing(12, 1), 50, 5), silence, new Sound(new float[1], 8000));

        assertThat(Gapless.of(MainsHum.removeFrom(cut).orElseThrow()).gaps()).containsExactly(silence);
    }

    private static double difference(Sound one, Sound other) {
        return one.plus(other.amplified(-1)).rms();
    }
}
