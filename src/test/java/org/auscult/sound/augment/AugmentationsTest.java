package org.auscult.sound.augment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.auscult.sound.Filters;
import org.auscult.sound.Signals;
import org.auscult.sound.Sound;
import org.auscult.sound.synthetic.Synthesizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AugmentationsTest {

    private static final Sound TONE = Signals.tone(400, 2, 4000);

    private final Augmentation.Supplies supplies = new Augmentation.Supplies(
            new SplittableRandom(1), () -> Signals.tone(1500, 1, 4000).amplified(0.01));

    @Test
    void addsNoiseInProportionToThePeak() {
        Sound added = Augmentations.noise(0.01, 0.01).apply(TONE, supplies).plus(TONE.amplified(-1));

        assertThat(added.rms()).isCloseTo(0.005, withinPercentage(8));
    }

    @Test
    void mixesABackgroundAtTheSoundsOwnLevel() {
        Sound mixed = Augmentations.background(0.3, 0.3001).apply(TONE, supplies);

        assertThat(Filters.lowPass(mixed, 8, 800).rms()).isCloseTo(0.7 * TONE.rms(), withinPercentage(2));
        assertThat(Filters.highPass(mixed, 8, 1000).rms()).isCloseTo(0.3 * TONE.rms(), withinPercentage(2));
    }

    @Test
    void shiftsInTimeAndLosesNoSample() {
        float[] original = Synthesizer.crackling(2, 1).samples();
        float[] shifted = Augmentations.timeShift(0.5)
                .apply(new Sound(original, 8000), supplies)
                .samples();

        assertThat(shifted).isNotEqualTo(original);
        Arrays.sort(original);
        Arrays.sort(shifted);
        assertThat(shifted).isEqualTo(original);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.8, 1.06, 1.5})
    void stretchesTimeAndKeepsPitchAndLevel(double speed) {
        Sound stretched = Augmentations.timeStretch(speed).apply(TONE, supplies);

        assertThat(stretched.seconds()).isCloseTo(2 / speed, within(0.001));
        assertThat(Signals.pitch(stretched)).isCloseTo(400, within(2.0));
        assertThat(stretched.rms()).isCloseTo(TONE.rms(), withinPercentage(5));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-3.5, -1, 2.5, 12})
    void shiftsPitchAndKeepsLength(double semitones) {
        Sound shifted = Augmentations.pitchShift(semitones).apply(TONE, supplies);

        assertThat(shifted.seconds()).isEqualTo(2);
        assertThat(Signals.pitch(shifted)).isCloseTo(400 * Math.pow(2, semitones / 12), withinPercentage(1.5));
    }

    @Test
    void changesPitchAndLengthTogetherWithSpeed() {
        Sound faster = Augmentations.speed(1.2, 1.2).apply(TONE, supplies);

        assertThat(faster.seconds()).isCloseTo(2 / 1.2, within(0.001));
        assertThat(Signals.pitch(faster)).isCloseTo(480, within(2.0));
    }

    @Test
    void compressesTheLoudPartByItsRatioAndLeavesTheQuietPart() {
        float[] samples = TONE.amplified(0.01).samples();
        System.arraycopy(TONE.samples(), 0, samples, 6000, 2000);
        Sound sound = new Sound(samples, 4000);

        Sound compressed = Augmentations.rangeCompression(4).apply(sound, supplies);

        assertThat(compressed.excerpt(0, 6000).samples())
                .isEqualTo(sound.excerpt(0, 6000).samples());
        double peakBefore = 0.5 / sound.rms();
        double peakAfter = compressed.excerpt(6500, 1000).rms() * Math.sqrt(2) / sound.rms();
        assertThat(Math.log(peakAfter)).isCloseTo(Math.log(peakBefore) / 4, within(0.06));
    }

    @Test
    void changesTheFrequencyResponseWithinItsLimits() {
        double[] gains = new double[50];
        Arrays.setAll(
                gains,
                i -> Augmentations.frequencyResponse(6).apply(TONE, supplies).rms() / TONE.rms());

        assertThat(Arrays.stream(gains).min().orElseThrow()).isBetween(0.24, 0.9);
        assertThat(Arrays.stream(gains).max().orElseThrow()).isBetween(1.1, 4.1);
    }

    @Test
    void limitsTheBandAtOneEnd() {
        Sound ends = Signals.tone(10, 2, 4000).plus(Signals.tone(1950, 2, 4000));

        assertThat(Augmentations.bandLimit().apply(ends, supplies).rms()).isCloseTo(TONE.rms(), withinPercentage(5));
    }
}
