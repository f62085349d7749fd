package org.auscult.learn.training;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.auscult.learn.Parallel;
import org.auscult.learn.data.Example;
import org.auscult.learn.data.Target;
import org.auscult.learn.model.ModelBundle;

/** Keeps a model from forgetting its beats or breaths while it is trained further on recordings in which nobody marked any. */
final class ModelLabelledSegments {
    private ModelLabelledSegments() {}

    /** Gives the unmarked examples the segments that the starting model finds. They serve training, never a score. */
    static List<Example> addTo(List<Example> examples, Target target, Origin origin, Parallel parallel) {
        if (!origin.knows(target) || !(origin instanceof Origin.Trained(ModelBundle bundle))) {
            return examples;
        }
        Map<Boolean, List<Example>> unmarked = examples.stream()
                .collect(Collectors.partitioningBy(example -> example.segments().isEmpty() && !example.poor()));
        Stream<Example> labelled = bundle.model().predict(requireNonNull(unmarked.get(true)), parallel).stream()
                .map(prediction -> prediction
                        .example()
                        .with(prediction.example().sound(), prediction.marks().segments()));
        return Stream.concat(requireNonNull(unmarked.get(false)).stream(), labelled)
                .toList();
    }
}
