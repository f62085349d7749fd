package org.auscult.learn.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.auscult.learn.Examples;
import org.auscult.learn.TestClasses;
import org.auscult.learn.data.Classes;
import org.auscult.learn.data.Example;
import org.auscult.learn.data.Target;
import org.auscult.learn.model.Calibration;
import org.auscult.learn.model.Logits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CalibratorTest {

    @ParameterizedTest
    @EnumSource(names = {"DIAGNOSIS", "FINDINGS"})
    void bringsAnOverconfidentNetworkDownToHowOftenItIsRight(Target target) {
        Classes classes = TestClasses.of(target, List.of("a", "b"));
        List<Example> examples = new ArrayList<>();
        List<Logits> allLogits = new ArrayList<>();
        for (int i = 0; i < 400; i++) {
            examples.add(Examples.of("p" + i, "a" + i, Set.of(i % 2 == 0 ? "a" : "b"), "d", null, List.of()));
            boolean saysA = (i % 2 == 0) == (i % 10 < 8);
            double[] logits = saysA ? new double[] {2, -2} : new double[] {-2, 2};
            allLogits.add(new Logits(Map.of("net", logits), List.of(logits), 1));
        }

        var calibration = new Calibrator(classes, examples, allLogits).fit();

        assertThat(calibration.interpret(classes, allLogits.getFirst()).probabilities()[0])
                .isCloseTo(0.8, within(0.02));
    }

    @Test
    void aRefitMovesTheThresholdOfANetworkThatNamesOneClassForEveryone() {
        Classes classes = TestClasses.of(Target.DIAGNOSIS, List.of("a", "b", "unseen"));
        List<Example> examples = new ArrayList<>();
        List<Logits> allLogits = new ArrayList<>();
        for (int i = 0; i < 12; i++) {
            examples.add(Examples.of("p" + i, "a" + i, i < 3 ? "b" : "a"));
            double[] logits = {i < 3 ? 3 : 5, 0, -2};
            allLogits.add(new Logits(Map.of("net", logits), List.of(logits), 1));
        }
        var before =
                new Calibration(new double[] {1, 1, 1}, new double[3], new double[0], new double[] {0.7, 0.7, 0.7});

        Calibration after = new Calibrator(classes, examples, allLogits).refit(before);

        assertThat(allLogits)
                .map(raw -> after.interpret(classes, raw).outcome())
                .containsExactly(1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0);
        assertThat(after.biases()[2]).isZero();
        assertThat(after.eventThresholds()).isEqualTo(before.eventThresholds());
    }

    @Test
    void takesAMiddlingEventThresholdWhereNobodyMarkedTimes() {
        Classes classes = TestClasses.of(Target.FINDINGS, List.of("wheeze"));
        var logits = new Logits(Map.of("net", new double[] {1}), List.of(new double[] {1}), 1);

        assertThat(new Calibrator(classes, List.of(Examples.of("p", "a", "wheeze")), List.of(logits))
                        .fit()
                        .eventThresholds())
                .containsExactly(0.5);
    }

    @Test
    void raisesTheThresholdUntilFewNormalExamsAreFlagged() {
        assertThat(thresholdForExamsOf(1)).isLessThan(thresholdForExamsOf(8));
    }

    /** The same recordings each time, of which a third wheeze; each patient has so many. */
    private static double thresholdForExamsOf(int sites) {
        Classes classes = TestClasses.of(Target.FINDINGS, List.of("wheeze"));
        var random = new SplittableRandom(1);
        List<Example> examples = new ArrayList<>();
        List<Logits> allLogits = new ArrayList<>();
        for (int i = 0; i < 960; i++) {
            boolean wheezes = i < 320;
            examples.add(
                    Examples.of("p" + i / sites, "a" + i, wheezes ? Set.of("wheeze") : Set.of(), "d", null, List.of()));
            double[] logits = {random.nextGaussian(wheezes ? 1 : -1, 1)};
            allLogits.add(new Logits(Map.of("net", logits), List.of(logits), 1));
        }
        return new Calibrator(classes, examples, allLogits).fit().thresholds()[0];
    }

    @Test
    void callsACycleNormalWhenTheNetworkCannotTell() {
        Classes classes = TestClasses.of(Target.CYCLES, List.of("both", "crackle", "normal", "wheeze"));
        var random = new SplittableRandom(1);
        List<Example> examples = new ArrayList<>();
        List<Logits> allLogits = new ArrayList<>();
        for (int i = 0; i < 400; i++) {
            examples.add(Examples.of("p" + i, "a" + i, classes.names().get(i % 4)));
            double[] logits = random.doubles(4, -1, 1).toArray();
            allLogits.add(new Logits(Map.of("net", logits), List.of(logits), 1));
        }

        var calibration = new Calibrator(classes, examples, allLogits).fit();

        assertThat(allLogits)
                .allMatch(raw -> calibration.interpret(classes, raw).outcome() == 2);
    }
}
