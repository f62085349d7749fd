package org.auscult.learn.training;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.auscult.learn.Examples;
import org.auscult.learn.data.Example;
import org.auscult.learn.output.Output;
import org.junit.jupiter.api.Test;

class SamplingWeightsTest {

    @Test
    void repeatsTheRareClassUpToTheLargest() {
        List<Example> examples = IntStream.range(0, 100)
                .mapToObj(i -> Examples.of("p" + i, "a" + i, i < 10 ? "urti" : "copd"))
                .toList();
        SamplingWeights balance = new SamplingWeights(Output.Sampling.EQUAL_CLASSES, examples);

        assertThat(balance.spread(balance.epochSize()).stream().collect(groupingBy(Example::labelKey, counting())))
                .isEqualTo(Map.of("copd", 90L, "urti", 90L));
    }

    @Test
    void givesAClassOfTwoSourcesAFullShareInEach() {
        List<Example> examples = IntStream.range(0, 80)
                .mapToObj(i -> from(
                        i < 30 ? "first" : "second",
                        Examples.of("p" + i, "a" + i, i < 10 ? "urti" : i < 50 ? "healthy" : "asthma")))
                .toList();
        SamplingWeights balance = new SamplingWeights(Output.Sampling.EQUAL_CLASSES, examples);

        assertThat(balance.spread(400).stream()
                        .collect(groupingBy(one -> one.source() + one.labelKey(), counting()))
                        .values())
                .containsExactly(100L, 100L, 100L, 100L);
    }

    private static Example from(String source, Example one) {
        return new Example(
                one.recording(), source, one.fingerprint(), one.labels(), one.spans(), one.quality(), one.sound());
    }
}
