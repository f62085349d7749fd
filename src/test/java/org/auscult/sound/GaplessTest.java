package org.auscult.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class GaplessTest {

    @Test
    void cutsDigitalSilenceAndTranslatesTimesBothWays() {
        float[] samples = new float[5000];
        Arrays.fill(samples, 1000, 2000, 0.1f);
        Arrays.fill(samples, 2500, 4000, 0.2f);
        Arrays.fill(samples, 3000, 3005, 0);

        Gapless gapless = Gapless.of(new Sound(samples, 1000));

        assertThat(gapless.sound().seconds()).isEqualTo(2.5);
        assertThat(gapless.gaps()).containsExactly(new TimeSpan(0, 1), new TimeSpan(2, 2.5), new TimeSpan(4, 5));
        assertThat(gapless.fromOriginal(3)).isCloseTo(1.5, within(1e-9));
        assertThat(gapless.toOriginal(1.5)).isCloseTo(3, within(1e-9));
    }
}
