package org.auscult.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import org.auscult.sound.synthetic.Synthesizer;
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

    /** Silence after a sound moves its end to another place in the passes of lanes, and must change nothing. */
    @ParameterizedTest
    @CsvSource({"44100, 4000, 1", "44100, 22050, 24576", "44100, 22050, 24600", "2000, 8000, 13001", "1000, 384000, 9"})
    void endsASoundOfAnyLengthAsIfSilenceFollowed(int from, int to, int length) {
        float[] samples =
                Synthesizer.whiteNoise(length, from, new SplittableRandom(1)).samples();
        float[] followed = Resampler.resample(Arrays.copyOf(samples, length + from / 10), from, to);

        assertThat(Resampler.resample(samples, from, to)).isEqualTo(Arrays.copyOf(followed, (int)
                Math.ceilDiv((long) length * to, from)));
    }

    /** Stored recordings and the cards of models know a sound by the hash of its resampled values. */
    @ParameterizedTest
    @CsvSource({
        "44100, 4000, 1995211204",
        "48000, 16000, 1820756537",
        "44100, 2000, 1388917651",
        "4000, 22050, 1519161347",
        "11025, 8000, 801566396"
    })
    void neverChangesItsRounding(int from, int to, int hash) {
        var random = new Random(1);
        float[] samples = new float[30_000];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = random.nextFloat() - 0.5f;
        }

        assertThat(Arrays.hashCode(Resampler.resample(samples, from, to))).isEqualTo(hash);
    }
}
