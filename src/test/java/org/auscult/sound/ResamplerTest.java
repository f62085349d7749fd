package org.auscult.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResamplerTest {

    @ParameterizedTest
    @CsvSource({"44100, 4000", "192000, 4000", "2000, 8000", "10000, 22050", "44101, 4000"})
    void keepsATonesPitchLevelAndPhase(int from, int to) {
        float[] resampled = Signals.tone(300, 1, from).resampled(to).samples();

        assertThat(resampled).hasSize(to);
        assertThat(Arrays.copyOfRange(resampled, 100, to - 100))
                .containsExactly(Arrays.copyOfRange(Signals.tone(300, 1, to).samples(), 100, to - 100), within(0.002f));
    }

    @Test
    void removesWhatTheNewRateCannotHold() {
        assertThat(Signals.tone(3000, 1, 44100).resampled(4000).rms()).isLessThan(0.004);
    }

    @Test
    void givesTheSameSamplesBlockByBlock() {
        float[] samples = Synthesizer.crackling(2, 1).samples();
        Resampler resampler = new Resampler(8000, 3000);
        for (int from = 0; from < samples.length; from += 37) {
            int count = Math.min(37, samples.length - from);
            resampler.accept(Arrays.copyOfRange(samples, from, from + count), count);
        }

        assertThat(resampler.finish()).containsExactly(Resampler.resample(samples, 8000, 3000));
    }
}
