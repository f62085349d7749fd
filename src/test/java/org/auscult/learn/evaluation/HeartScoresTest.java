package org.auscult.learn.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.auscult.label.TimedLabel;
import org.auscult.learn.Examples;
import org.auscult.learn.MarkedHeart;
import org.auscult.learn.TestClasses;
import org.auscult.learn.data.Classes;
import org.auscult.learn.data.Example;
import org.auscult.learn.data.Target;
import org.auscult.learn.output.Beat;
import org.auscult.learn.output.Heartbeats;
import org.auscult.learn.output.Marks;
import org.auscult.sound.Quality;
import org.auscult.sound.TimeSpan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeartScoresTest {
    private static final Classes CLASSES = TestClasses.of(Target.SEGMENTS, List.of("murmur", "no-murmur"));
    private final MarkedHeart heart = MarkedHeart.of(10.5, 60, false, 1);

    @ParameterizedTest
    @CsvSource({"0.055, 1", "0.065, 0"})
    void aSoundCountsWithinSixtyMilliseconds(double late, double f1) {
        List<TimedLabel> sounds = sounds().map(one -> new TimedLabel(
                        new TimeSpan(one.span().start() + late, one.span().end() + late), one.label()))
                .toList();

        assertThat(scoresOf(heart.segments(), sounds, 1)).containsEntry(Metric.BEAT_F1, f1);
    }

    @Test
    void swappedSoundsAreWrongAndThoseInUnmarkedTimeAreNot() {
        List<TimedLabel> swapped = sounds().map(
                        one -> new TimedLabel(one.span(), one.label().equals("s1") ? "s2" : "s1"))
                .toList();

        assertThat(scoresOf(heart.segments(), swapped, 1)).containsEntry(Metric.BEAT_F1, 0.0);
        assertThat(scoresOf(heart.segments().subList(0, 8), sounds().toList(), 1))
                .containsEntry(Metric.BEAT_F1, 1.0);
    }

    @ParameterizedTest
    @CsvSource({"0.93, 1", "0.91, 0"})
    void aRateCountsWithinFiveAMinute(double interval, double accuracy) {
        assertThat(scoresOf(heart.segments(), List.of(), interval))
                .containsEntry(Metric.RATE_GIVEN, 1.0)
                .containsEntry(Metric.RATE_ACCURACY, accuracy);
    }

    @Test
    void aPersonHasAMurmurThatAnySiteHasAndWeighsFiveTimesAsMuch() {
        List<Prediction> predictions = List.of(
                said("found", "murmur", 0.9, false),
                said("found", "no-murmur", 0.1, false),
                said("missed", "murmur", 0.3, false),
                said("cleared", "no-murmur", 0.2, false),
                said("declined", "no-murmur", 0.1, true));

        Scores people = PersonFusion.scores(CLASSES, predictions).orElseThrow();

        assertThat(people.confusion()).isEqualTo(new int[][] {{1, 1}, {0, 2}});
        assertThat(people.overall().get(Metric.WEIGHTED_ACCURACY).value()).isEqualTo((5 + 1) / 12.0);
    }

    private static Prediction said(String patient, String truth, double murmur, boolean abstained) {
        return new Prediction(
                Examples.of(patient, patient + truth, truth),
                new double[] {murmur, 1 - murmur},
                murmur > 0.5 ? 0 : 1,
                abstained ? Quality.NOISY : Quality.OK,
                Marks.NONE,
                new double[0]);
    }

    private Stream<TimedLabel> sounds() {
        return heart.segments().stream().filter(one -> one.label().matches("s1|s2"));
    }

    private Map<Metric, Double> scoresOf(List<TimedLabel> truth, List<TimedLabel> sounds, double interval) {
        var beat = new Beat(new TimeSpan(0, 0.1), new TimeSpan(0.3, 0.4), interval);
        var beats = new Heartbeats(sounds, Collections.nCopies(9, beat), 10.5);
        Example example = Examples.of("p", "a", "no-murmur").with(heart::sound, truth);
        return BeatScores.of(List.of(new Prediction(
                example,
                new double[] {0, 1},
                1,
                Quality.OK,
                new Marks(List.of(), beats, null, null, null),
                new double[0])));
    }
}
