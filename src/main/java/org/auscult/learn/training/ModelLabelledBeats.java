package org.auscult.learn.training;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.auscult.learn.Parallel;
import org.auscult.learn.data.Example;
import org.auscult.learn.model.ModelBundle;
import org.auscult.learn.output.MetricGroup;

/** Keeps a model from forgetting where beats are while it is trained further on recordings in which nobody marked any. */
final class ModelLabelledBeats {
    private ModelLabelledBeats() {}

    /** Gives the unmarked examples the clear beats that the starting model finds. They serve training, never a score. */
    static List<Example> addTo(List<Example> examples, Origin origin, Parallel parallel) {
        if (!(origin instanceof Origin.Trained(ModelBundle bundle))
                || !bundle.model().design().output().metrics().contains(MetricGroup.BEATS)) {
            return examples;
        }
        Map<Boolean, List<Example>> unmarked = examples.stream()
                .collect(Collectors.partitioningBy(example -> example.segments().isEmpty()));
        Stream<Example> labelled = bundle.model().predict(requireNonNull(unmarked.get(true)), parallel).stream()
                .map(prediction -> prediction
                        .example()
                        .with(
                                prediction.example().sound(),
                                requireNonNull(prediction.marks().beats()).phases()));
        return Stream.concat(requireNonNull(unmarked.get(false)).stream(), labelled)
                .toList();
    }
}
