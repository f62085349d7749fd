package org.auscult.learn.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BeatDecoderTest {
    private static final double STEP = 0.02;

    @ParameterizedTest
    @CsvSource({"10, 150", "20, 100", "55, 46.2"})
    void measuresInfantsAndAdults(int diastole, double rate) {
        Heartbeats beats = decode(0.95, 12, diastole);

        assertThat(beats.rate().orElseThrow()).isCloseTo(rate, within(0.1));
        assertThat(beats.sounds()).hasSize(24);
        assertThat(beats.sounds().get(3).label()).isEqualTo("s2");
        assertThat(beats.sounds().get(3).span().start()).isCloseTo((10 + diastole + 7) * STEP, within(1e-9));
    }

    @Test
    void leavesAMissedBeatOutOfTheRate() {
        assertThat(decode(0.95, 1, 20, 20, 20, 50, 20, 20, 20).rate().orElseThrow())
                .isCloseTo(100, within(0.1));
    }

    @Test
    void givesTheMeanRateOfAnUnevenRhythm() {
        // Alternate beats of 0.4 and 1 s: neither length is the rate.
        assertThat(decode(0.95, 10, 10, 40).rate().orElseThrow()).isCloseTo(60 / 0.7, within(0.1));
    }

    @Test
    void withholdsTheRateWhenThePhasesAreUnsure() {
        Heartbeats beats = decode(0.4, 12, 20);

        assertThat(beats.rate()).isEmpty();
        assertThat(beats.areAudible()).isFalse();
        assertThat(beats.sounds()).isEmpty();
    }

    @Test
    void takesLessSureBeatsOnlyInASteadyRow() {
        assertThat(decode(0.55, 12, 20).rate().orElseThrow()).isCloseTo(100, within(0.1));
        assertThat(decode(0.55, 6, 15, 30).clear()).isEmpty();
    }

    @Test
    void ignoresOneStepOutOfOrder() {
        List<double[]> steps = steps(0.95, 6, 20);
        steps.set(50, new double[] {0.01, 0.01, 0.97, 0.01});

        assertThat(BeatDecoder.decode(steps, STEP).sounds()).hasSize(12);
    }

    @Test
    void findsNoBeatInASingleStepOrInNumbersThatAreNone() {
        assertThat(BeatDecoder.decode(List.<double[]>of(new double[] {1, 0, 0, 0}), STEP)
                        .rate())
                .isEmpty();
        assertThat(decode(Double.NaN, 5, 20).rate()).isEmpty();
    }

    private static Heartbeats decode(double sureness, int repeats, int... diastoles) {
        return BeatDecoder.decode(steps(sureness, repeats, diastoles), STEP);
    }

    /** S1, systole and S2 take ten steps together. */
    private static List<double[]> steps(double sureness, int repeats, int... diastoles) {
        List<double[]> steps = new ArrayList<>();
        for (int beat = 0; beat < repeats * diastoles.length; beat++) {
            int[] lengths = {4, 3, 3, diastoles[beat % diastoles.length]};
            for (int phase = 0; phase < lengths.length; phase++) {
                double[] probabilities = new double[lengths.length];
                Arrays.fill(probabilities, (1 - sureness) / 3);
                probabilities[phase] = sureness;
                steps.addAll(Collections.nCopies(lengths[phase], probabilities));
            }
        }
        return steps;
    }
}
