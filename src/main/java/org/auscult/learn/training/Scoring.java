package org.auscult.learn.training;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.auscult.learn.Parallel;
import org.auscult.learn.data.Dataset;
import org.auscult.learn.data.Example;
import org.auscult.learn.data.Split;
import org.auscult.learn.data.UnusableDataException;
import org.auscult.learn.evaluation.Evaluation;
import org.auscult.learn.evaluation.Report;
import org.auscult.learn.model.ModelBundle;
import org.auscult.learn.model.ModelCard;

/** Scores a finished model on a dataset, without the patients that it was trained or validated on. */
public final class Scoring {

    private Scoring() {}

    /** The dataset must have the model's decoding, target and classes. */
    public static Report of(ModelBundle bundle, Dataset dataset, int threads, Consumer<String> progress) {
        ModelCard.Data data = bundle.card().data();
        Set<String> heard = data.heardAmong(dataset.examples());
        List<Example> heldOut = Split.distinct(dataset.examples().stream()
                .filter(example -> !heard.contains(example.patient()))
                .toList());
        if (Split.usable(heldOut).isEmpty()) {
            throw new UnusableDataException("The model was trained on all of these patients, so none can test it.");
        }
        progress.accept("Scoring " + heldOut.size() + " examples. Left out: " + heard.size()
                + " patients of the model's own training or validation.");
        Evaluation evaluation = new Evaluation(bundle.model().design().classes());
        try (Parallel parallel = new Parallel(threads)) {
            evaluation.add(bundle.model().predict(heldOut, parallel), data.guesser());
        }
        return evaluation.report("held-out patients");
    }
}
