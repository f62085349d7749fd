package org.auscult.learn.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.auscult.learn.Examples;
import org.auscult.learn.TestClasses;
import org.auscult.learn.data.Classes;
import org.auscult.learn.data.Example;
import org.auscult.learn.data.Target;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassWeightsTest {
    private static final Classes CLASSES = TestClasses.of(Target.DIAGNOSIS, List.of("copd", "healthy", "urti"));

    /** With the one that each class is granted, 90, 10 and 10. */
    private static final List<Example> EXAMPLES = IntStream.range(0, 107)
            .mapToObj(i -> Examples.of("p" + i, "a" + i, i < 89 ? "copd" : i < 98 ? "healthy" : "urti"))
            .toList();

    @ParameterizedTest
    @CsvSource({"ACCURACY, 90, 10, 10", "ICBHI_SCORE, 90, 100, 10", "BALANCED_ACCURACY, 1, 1, 1"})
    void weighsTheClassesAsTheMetricDoes(Metric metric, double copd, double healthy, double urti) {
        assertThat(ClassWeights.of(metric, CLASSES, EXAMPLES).weights()).containsExactly(copd, healthy, urti);
    }

    @Test
    void squareRootsLeaveARareClassToANetworkThatIsSureOfIt() {
        ClassWeights weights = ClassWeights.of(Metric.ICBHI_SCORE, CLASSES, EXAMPLES);
        double[] sureOfUrti = {0.05, 0.1, 0.85};

        assertThat(weights.decide(EXAMPLES.getFirst(), sureOfUrti).outcome()).isEqualTo(1);
        assertThat(weights.squareRoots().decide(EXAMPLES.getFirst(), sureOfUrti).outcome())
                .isEqualTo(2);
    }
}
