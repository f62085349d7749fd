package org.auscult.learn.output;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.auscult.label.TimedLabel;
import org.auscult.learn.Probabilities;

/** What the outputs share in which each class is present or not by itself. */
sealed interface AnyFindings extends Output permits FindingOutput, BreathOutput {

    @Override
    default double[] probabilities(double[] logits) {
        return Arrays.stream(logits).map(Probabilities::sigmoid).toArray();
    }

    @Override
    default double[] probabilities(double[] with, double[] without) {
        return IntStream.range(0, with.length)
                .mapToDouble(i -> with[i] / (with[i] + without[i]))
                .toArray();
    }

    @Override
    default double merged(double one, double other) {
        return Math.max(one, other);
    }

    @Override
    default double relevance(double[] probabilities, double[] logits, int outcome) {
        return Arrays.stream(probabilities).max().orElseThrow();
    }

    @Override
    default Optional<List<String>> present(int outcome) {
        return Optional.of(classes().namesIn(outcome));
    }

    /** The events of the findings that are present, in order of time. */
    default List<TimedLabel> eventsOf(int outcome, IntFunction<List<TimedLabel>> ofClass) {
        return IntStream.range(0, classes().size())
                .filter(index -> classes().includes(outcome, index))
                .mapToObj(ofClass)
                .flatMap(List::stream)
                .sorted(Comparator.comparingDouble(event -> event.start()))
                .toList();
    }
}
