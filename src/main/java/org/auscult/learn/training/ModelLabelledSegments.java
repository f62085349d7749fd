package org.auscult.learn.training;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.auscult.learn.Parallel;
import org.auscult.learn.data.Classes;
import org.auscult.learn.data.Example;
import org.auscult.learn.data.Target;
import org.auscult.learn.model.ModelBundle;
import org.auscult.learn.model.StarterModels;
import org.auscult.learn.model.Task;

/**
 * Marks for training recordings in which nobody marked any. They keep a model from forgetting its beats or breaths, and
 * let adults' hearts take the synthetic murmurs. They serve training, never a score.
 */
final class ModelLabelledSegments {
    private ModelLabelledSegments() {}

    /** Gives the unmarked examples the segments that the starting model finds; from scratch, the normal hearts those of the starter. */
    static List<Example> addTo(List<Example> examples, Classes classes, Origin origin, Parallel parallel) {
        Predicate<Example> unmarked = example -> example.segments().isEmpty() && !example.poor();
        if (origin.knows(classes.target()) && origin instanceof Origin.Trained(ModelBundle bundle)) {
            return marked(examples, unmarked, bundle, parallel);
        }
        if (classes.target() != Target.SEGMENTS) {
            return examples;
        }
        ModelBundle starter = StarterModels.of(Task.HEART).orElseThrow();
        return marked(
                examples,
                unmarked.and(example -> example.labels().stream()
                        .allMatch(label -> classes.meaningOf(label).isNormal())),
                starter,
                parallel);
    }

    private static List<Example> marked(
            List<Example> examples, Predicate<Example> which, ModelBundle by, Parallel parallel) {
        Stream<Example> labelled = by
                .model()
                .predict(examples.stream().filter(which).toList(), parallel)
                .stream()
                .map(prediction -> prediction
                        .example()
                        .with(prediction.example().sound(), prediction.marks().segments()));
        return Stream.concat(examples.stream().filter(which.negate()), labelled).toList();
    }
}
