package org.auscult.learn.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.auscult.label.TimedLabel;
import org.auscult.learn.Examples;
import org.auscult.learn.TestClasses;
import org.auscult.learn.data.Classes;
import org.auscult.learn.data.Target;
import org.auscult.learn.output.Marks;
import org.auscult.sound.Quality;
import org.auscult.sound.TimeSpan;
import org.junit.jupiter.api.Test;

class FiguresTest {

    @Test
    void agreesWithFiguresWorkedOutByHand() {
        Classes classes = TestClasses.of(Target.DIAGNOSIS, List.of("copd", "healthy", "urti"));
        int[][] counts = {{8, 1, 1}, {2, 4, 0}, {1, 1, 2}};
        List<Prediction> predictions = new ArrayList<>();
        for (int truth = 0; truth < 3; truth++) {
            for (int said = 0; said < 3; said++) {
                double[] probabilities = {0.1, 0.1, 0.1};
                probabilities[said] = 0.8;
                var one = new Prediction(Examples.of("p", "a", classes.names().get(truth)), probabilities, said);
                predictions.addAll(Collections.nCopies(counts[truth][said], one));
            }
        }

        Figures figures = Figures.of(classes, predictions);

        double balanced = (0.8 + 4 / 6.0 + 0.5) / 3;
        assertClose(
                figures.overall(),
                Map.of(
                        Metric.ACCURACY,
                        0.7,
                        Metric.BALANCED_ACCURACY,
                        balanced,
                        Metric.ICBHI_SCORE,
                        (10 / 14.0 + 4 / 6.0) / 2,
                        Metric.KAPPA,
                        (0.7 - 0.395) / (1 - 0.395),
                        Metric.MCC,
                        (14 * 20 - 158) / Math.sqrt((400 - 152) * (400 - 166)),
                        Metric.CALIBRATION_ERROR,
                        0.8 - balanced));
        assertClose(
                figures.byClass().getFirst(),
                Map.of(
                        Metric.SENSITIVITY, 0.8,
                        Metric.SPECIFICITY, 0.7,
                        Metric.PRECISION, 8 / 11.0,
                        Metric.F1, 16 / 21.0,
                        Metric.AUROC, 0.75));
    }

    @Test
    void scoresEachFindingAloneAndTheirCombinationAsOneOutcome() {
        Classes classes = TestClasses.of(Target.FINDINGS, List.of("crackle", "wheeze"));
        List<Prediction> predictions = List.of(
                finding(classes, Set.of(), 0.1, 0.1),
                finding(classes, Set.of("crackle"), 0.9, 0.4),
                finding(classes, Set.of("wheeze"), 0.2, 0.35),
                finding(classes, Set.of("crackle", "wheeze"), 0.8, 0.8));

        Figures figures = Figures.of(classes, predictions);

        assertThat(classes.outcomes()).containsExactly("normal", "crackle", "wheeze", "crackle+wheeze");
        assertClose(figures.overall(), Map.of(Metric.ACCURACY, 0.75, Metric.ICBHI_SCORE, 5 / 6.0, Metric.AUROC, 0.875));
        assertClose(
                figures.byClass().get(1), Map.of(Metric.AUROC, 0.75, Metric.SENSITIVITY, 0.5, Metric.SPECIFICITY, 1.0));
    }

    @Test
    void matchesEachMarkedEventAtMostOnce() {
        var example = Examples.of("p", "a", Set.of("wheeze"), "d", null, List.of(wheeze(1, 2), wheeze(4, 5)));
        List<TimedLabel> detected = List.of(wheeze(1, 1.4), wheeze(1.5, 2), wheeze(4.9, 6));

        assertThat(EventMatch.f1(
                        List.of(new Prediction(
                                example,
                                new double[] {1},
                                1,
                                Quality.OK,
                                new Marks(detected, null, null, null, null),
                                new double[0])),
                        "wheeze"))
                .isEqualTo(0.4);
    }

    private static TimedLabel wheeze(double start, double end) {
        return TimedLabel.ofFindings(new TimeSpan(start, end), Set.of("wheeze"));
    }

    private static Prediction finding(Classes classes, Set<String> truth, double... probabilities) {
        int outcome = classes.decide(probabilities, new double[] {0.5, 0.5});
        return new Prediction(Examples.of("p", "a", truth, "d", null, List.of()), probabilities, outcome);
    }

    private static void assertClose(Map<Metric, Double> actual, Map<Metric, Double> expected) {
        expected.forEach((metric, value) ->
                assertThat(actual.get(metric)).as(metric.slug()).isCloseTo(value, within(1e-9)));
    }
}
