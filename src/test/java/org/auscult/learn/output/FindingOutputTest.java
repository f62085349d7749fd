package org.auscult.learn.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.auscult.label.TimedLabel;
import org.auscult.learn.TestClasses;
import org.auscult.learn.data.Target;
import org.auscult.learn.model.Calibration;
import org.auscult.learn.model.Logits;
import org.junit.jupiter.api.Test;

class FindingOutputTest {
    @Test
    void joinsEventsAcrossAShortPause() {
        List<double[]> steps = DoubleStream.of(0, 0.6, 0.1, 0.9, 0, 0, 0.7)
                .mapToObj(probability -> new double[] {Math.log(probability / (1 - probability))})
                .toList();
        var calibration = new Calibration(new double[] {1}, new double[] {0}, new double[] {0.5}, new double[] {0.5});

        List<TimedLabel> events = calibration
                .interpret(
                        TestClasses.of(Target.FINDINGS, List.of("wheeze")),
                        new Logits(Map.of("net", new double[] {3}), steps, 0.125))
                .marks()
                .events();

        assertThat(events)
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-9, Double.class)
                .isEqualTo(List.of(
                        new TimedLabel("wheeze", 0.125, 0.5, 0.9, null),
                        new TimedLabel("wheeze", 0.75, 0.875, 0.7, null)));
    }
}
