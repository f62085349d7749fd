package org.auscult.learn.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.auscult.sound.Sound;
import org.auscult.sound.synthetic.Synthesizer;
import org.junit.jupiter.api.Test;

class BreathingTest {
    private final Sound lung = loudForASecondInEvery(3.2);

    @Test
    void keepsARateThatTheLoudnessBearsOut() {
        assertThat(every(3.2).checkedAgainst(lung).rate().orElseThrow()).isCloseTo(18.75, within(0.01));
    }

    @Test
    void withholdsADoubledRate() {
        assertThat(every(1.6).rate()).isPresent();
        assertThat(every(1.6).checkedAgainst(lung).rate()).isEmpty();
    }

    @Test
    void countsOnTheClockOfTheFile() {
        assertThat(every(2).onClock(time -> 1.5 * time).rate().orElseThrow()).isCloseTo(20, within(0.01));
    }

    private static Breathing every(double seconds) {
        return new Breathing(
                DoubleStream.iterate(0.1, time -> time < 19, time -> time + seconds)
                        .boxed()
                        .toList(),
                19.2,
                false);
    }

    private static Sound loudForASecondInEvery(double seconds) {
        float[] samples =
                Synthesizer.whiteNoise(76_800, 4000, new SplittableRandom(1)).samples();
        for (int i = 0; i < samples.length; i++) {
            samples[i] *= i / 4000.0 % seconds < 1 ? 0.1f : 0.01f;
        }
        return new Sound(samples, 4000);
    }
}
