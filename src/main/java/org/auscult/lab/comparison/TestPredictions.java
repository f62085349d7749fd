package org.auscult.lab.comparison;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.auscult.corpus.Corpus;
import org.auscult.corpus.LabelledRecording;
import org.auscult.learn.Parallel;
import org.auscult.learn.data.Dataset;
import org.auscult.learn.data.Example;
import org.auscult.learn.data.Selection;
import org.auscult.learn.data.Split;
import org.auscult.learn.evaluation.Prediction;
import org.auscult.learn.model.Design;
import org.auscult.learn.model.ModelBundle;

/**
 * One model's predictions for the test recordings.
 *
 * @param trainedOn the patients among them who were in its training or validation data
 */
record TestPredictions(List<Prediction> predictions, Set<String> trainedOn) {

    /** Progress is told after each batch, and each loads the networks anew. */
    private static final int MOST_BATCHES = 20;

    private static final int SMALLEST_BATCH = 20;

    /**
     * Decodes the recordings at the model's own rate, at which the fingerprints in its card were made.
     *
     * @throws UnusableDataException if none has one of the classes
     */
    static TestPredictions of(ModelBundle bundle, List<Corpus> test, CommonClasses common, DoubleConsumer progress) {
        Design design = bundle.model().design();
        try (Dataset dataset = load(bundle, test, common)) {
            List<Example> examples = Split.distinct(Split.usable(dataset.examples()));
            int batch = Math.max(SMALLEST_BATCH, Math.ceilDiv(examples.size(), MOST_BATCHES));
            List<Prediction> predictions = new ArrayList<>();
            try (Parallel oneThread = new Parallel(1)) {
                for (List<Example> some : Lists.partition(examples, batch)) {
                    bundle.model()
                            .predict(some, oneThread)
                            .forEach(prediction -> predictions.add(common.translate(design.classes(), prediction)));
                    progress.accept((double) predictions.size() / examples.size());
                }
            }
            return new TestPredictions(predictions, bundle.card().data().heardAmong(dataset.examples()));
        }
    }

    static Dataset load(ModelBundle bundle, List<Corpus> corpora, CommonClasses common) {
        Selection selection = common.selection(corpora.stream()
                .flatMap(corpus -> corpus.diagnoses().keySet().stream())
                .toList());
        return Dataset.load(corpora, selection, bundle.model().decoding(), 1, step -> {});
    }

    /** A recording can be silent at one model's rate and not at the other's. */
    TestPredictions sharedWith(TestPredictions other) {
        Set<LabelledRecording> theirs = other.recordings();
        return where(example -> theirs.contains(example.recording()));
    }

    TestPredictions heldOutFromBoth(TestPredictions other) {
        return where(example -> !trainedOn.contains(example.patient()) && !other.trainedOn.contains(example.patient()));
    }

    Set<LabelledRecording> recordings() {
        return predictions.stream().map(one -> one.example().recording()).collect(Collectors.toSet());
    }

    int trainedOnPatients() {
        return (int) predictions.stream()
                .map(one -> one.example().patient())
                .distinct()
                .filter(trainedOn::contains)
                .count();
    }

    private TestPredictions where(Predicate<Example> kept) {
        return new TestPredictions(
                predictions.stream().filter(one -> kept.test(one.example())).toList(), trainedOn);
    }
}
