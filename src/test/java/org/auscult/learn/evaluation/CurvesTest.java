package org.auscult.learn.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.auscult.learn.Examples;
import org.auscult.learn.Json;
import org.auscult.learn.TestClasses;
import org.auscult.learn.data.Classes;
import org.auscult.learn.data.Target;
import org.junit.jupiter.api.Test;

class CurvesTest {

    private static final Classes WHEEZE = TestClasses.of(Target.FINDINGS, List.of("wheeze"));

    @Test
    void theRocStepsThroughEachProbabilityAndCutsAcrossATie() {
        List<Prediction> predictions =
                List.of(said(0.875, true), said(0.5, true), said(0.5, false), said(0.125, false));

        assertThat(Curves.of(WHEEZE, predictions).roc().get("wheeze"))
                .containsExactly(
                        new Curves.Cutoff(0, 0),
                        new Curves.Cutoff(0, 0.5),
                        new Curves.Cutoff(0.5, 1),
                        new Curves.Cutoff(1, 1));
        assertThat(ScoredPredictions.ofClass(WHEEZE, 0, predictions).auroc()).isEqualTo(0.875);
    }

    @Test
    void aClassThatEveryRecordingHasGetsNoRoc() {
        assertThat(Curves.of(WHEEZE, List.of(said(0.9, true), said(0.2, true))).roc())
                .isEmpty();
    }

    @Test
    void binsHoldWhatWasStatedBesideWhatCameTrue() {
        List<Prediction> predictions = List.of(said(0.125, false), said(0.5, true), said(0.5625, false), said(1, true));

        assertThat(Curves.of(WHEEZE, predictions).calibration().get("wheeze"))
                .containsExactly(new Curves.Bin(0.125, 0, 1), new Curves.Bin(0.53125, 0.5, 2), new Curves.Bin(1, 1, 1));
    }

    @Test
    void aLongCurveIsThinnedButKeepsItsEnds() {
        List<Prediction> many = IntStream.range(0, 5000)
                .mapToObj(i -> said(i / 5000.0, i % 3 == 0))
                .toList();

        assertThat(Curves.of(WHEEZE, many).roc().get("wheeze"))
                .hasSizeBetween(100, 202)
                .startsWith(new Curves.Cutoff(0, 0))
                .endsWith(new Curves.Cutoff(1, 1));
    }

    @Test
    void scoresOpenWithoutCurvesButNotWithAMisshapenMatrix() {
        String json = """
                {"recordings": 3, "patients": 3, "overall": {}, "byClass": {}, "outcomes": ["a", "b"], "confusion": [[1, 0], [0, 2]]}
                """;

        assertThat(Json.read(json, Scores.class).curves()).isNull();
        assertThatThrownBy(() -> Json.read(json.replace("[0, 2]", "[2]"), Scores.class))
                .hasMessageContaining("does not fit");
    }

    private static Prediction said(double probability, boolean wheezes) {
        var example = Examples.of("p", "a", wheezes ? Set.of("wheeze") : Set.of(), "device", null, List.of());
        return new Prediction(example, new double[] {probability}, probability > 0.5 ? 1 : 0);
    }
}
