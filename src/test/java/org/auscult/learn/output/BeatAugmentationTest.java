package org.auscult.learn.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.auscult.learn.Examples;
import org.auscult.learn.MarkedHeart;
import org.auscult.learn.TestClasses;
import org.auscult.learn.data.Classes;
import org.auscult.learn.data.Example;
import org.auscult.learn.data.Target;
import org.junit.jupiter.api.Test;

class BeatAugmentationTest {
    private static final Classes CLASSES = TestClasses.of(Target.SEGMENTS, List.of("murmur", "no-murmur"));

    private final MarkedHeart heart = MarkedHeart.of(10, 120, false, 1);

    @Test
    void lengthensDiastoleAndKeepsTheMarksOnTheSounds() {
        Example slowed = paced(heart, new BeatPacing(1, 1, 3, 0, 0, 1), BeatPacing.Filling.AS_RECORDED);
        Beat beat = Beat.among(slowed.segments()).getFirst();

        assertThat(beat.diastole().seconds())
                .isCloseTo(3 * heart.spansOf("diastole").getFirst().seconds(), within(1e-6));
        assertThat(beat.s1().seconds()).isCloseTo(0.11, within(1e-6));
        assertThat(level(slowed, "s1")).isGreaterThan(8 * level(slowed, "diastole"));
        assertThat(level(slowed, "s2")).isGreaterThan(8 * level(slowed, "systole"));
    }

    @Test
    void keepsTheMarksOnTheSoundsAtTwiceTheSpeed() {
        Example fast = paced(heart, new BeatPacing(2, 1, 1, 0, 0, 1), BeatPacing.Filling.AS_RECORDED);

        assertThat(Beat.among(fast.segments()))
                .allSatisfy(beat -> assertThat(beat.seconds()).isCloseTo(0.25, within(1e-6)));
        assertThat(fast.sound().get().seconds()).isGreaterThanOrEqualTo(5.99);
        assertThat(level(fast, "s1")).isGreaterThan(8 * level(fast, "diastole"));
    }

    @Test
    void movesAMurmurIntoDiastole() {
        Example moved =
                paced(MarkedHeart.of(10, 70, true, 1), new BeatPacing(1, 1, 1, 0, 0, 1), BeatPacing.Filling.SWAPPED);

        assertThat(level(moved, "diastole")).isGreaterThan(3 * level(moved, "systole"));
    }

    @Test
    void coversEveryRateAndMakesDiastolicMurmurs() {
        Example normal = Examples.of("p", "a", "no-murmur").with(heart::sound, heart.segments());
        var augmentation = new BeatAugmentation(CLASSES, 6, new SplittableRandom(1));
        List<Example> changed =
                Stream.generate(() -> augmentation.of(normal)).limit(300).toList();

        DoubleSummaryStatistics rates = changed.stream()
                .mapToDouble(one -> 60
                        / StatUtils.percentile(
                                Beat.among(one.segments()).stream()
                                        .mapToDouble(Beat::seconds)
                                        .toArray(),
                                50))
                .summaryStatistics();
        assertThat(rates.getMin()).isLessThan(33);
        assertThat(rates.getMax()).isBetween(220.0, 260.0);
        assertThat(changed)
                .filteredOn(one -> !one.labels().equals(normal.labels())
                        && one.recording().labels().murmur().diastolic() != null)
                .hasSizeGreaterThan(20);
    }

    @Test
    void putsSyntheticDiastolicMurmursIntoDiastole() {
        MarkedHeart adult = MarkedHeart.of(10, 70, false, 1);
        Example normal = Examples.of("p", "a", "no-murmur").with(adult::sound, adult.segments());

        Example rumbling = new SyntheticMurmurs(normal, new SplittableRandom(1)).rumble();

        assertThat(level(rumbling, "diastole")).isGreaterThan(1.2 * level(normal, "diastole"));
        assertThat(level(rumbling, "systole")).isEqualTo(level(normal, "systole"));
    }

    private static Example paced(MarkedHeart heart, BeatPacing pacing, BeatPacing.Filling filling) {
        Example example = Examples.of("p", "a", "no-murmur").with(heart::sound, heart.segments());
        return pacing.of(example, Beat.among(heart.segments()), filling, 6, new SplittableRandom(1));
    }

    private static double level(Example example, String phase) {
        return example.segments().stream()
                .filter(segment -> segment.label().equals(phase))
                .mapToDouble(
                        segment -> example.sound().get().during(segment.span()).rms())
                .average()
                .orElseThrow();
    }
}
