package org.auscult.learn.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.auscult.learn.output.Beat;
import org.auscult.learn.output.Heartbeats;
import org.auscult.sound.TimeSpan;
import org.junit.jupiter.api.Test;

class MeasurementsTest {
    @Test
    void aFalseBeatDoesNotMakeARhythmUneven() {
        assertThat(of(0.45, 0.8, 0.8, 0.8, 0.8, 0.8, 0.8, 0.8))
                .isEqualTo(new Measurements(75.0, null, null, 0.8, null, null));
        assertThat(of(0.6, 0.8, 1.0).rhythm()).isEmpty();
    }

    @Test
    void anUnevenRhythmIsGivenAsItsIntervals() {
        assertThat(of(0.6, 1.1, 0.7, 0.9, 0.5, 1.3, 0.8, 1.0, 0.6, 1.2).rhythm())
                .contains("The beats came unevenly, most of them 0.60 to 1.10 s apart.");
    }

    @Test
    void aPauseIsNamedAndLeavesTheRateAlone() {
        Measurements measured = of(0.8, 0.8, 0.8, 3.5, 0.8, 0.8, 0.8);

        assertThat(measured.heartRate()).isEqualTo(75);
        assertThat(measured.longestBeatInterval()).isEqualTo(3.5);
        assertThat(measured.rhythm()).containsExactly("The longest pause between two beats was 3.5 s.");
    }

    @Test
    void beatsThatAreDroppedAgainAndAgainLowerTheRate() {
        Measurements measured = of(0.8, 0.8, 0.8, 1.6, 0.8, 0.8, 0.8, 1.6, 0.8, 0.8, 0.8, 1.6);

        assertThat(measured.heartRate()).isEqualTo(60);
        assertThat(measured.rhythm()).contains("The longest pause between two beats was 1.6 s.");
    }

    @Test
    void twoBeatsGiveNoRate() {
        assertThat(of(0.8, 0.8)).isEqualTo(Measurements.NONE);
    }

    private static Measurements of(double... intervals) {
        List<Beat> beats = Arrays.stream(intervals)
                .mapToObj(interval -> new Beat(new TimeSpan(0, 0.1), new TimeSpan(0.2, 0.3), interval))
                .toList();
        return Measurements.of(
                new Heartbeats(List.of(), beats, Arrays.stream(intervals).sum()));
    }
}
