package org.auscult.lab.comparison;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.auscult.corpus.Corpus;
import org.auscult.corpus.LabelledRecording;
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

    /**
     * Decodes the recordings at the model's own rate, at which the fingerprints in its card were made.
     *
     * @throws UnusableDataException if none has one of the classes
     */
    static TestPredictions of(ModelBundle bundle, List<Corpus> test, CommonClasses common) {
        Design design = bundle.model().design();
        Selection selection = common.selection(test.stream()
                .flatMap(corpus -> corpus.diagnoses().keySet().stream())
                .toList());
        try (Dataset dataset = Dataset.load(test, selection, bundle.model().decoding(), 1, step -> {})) {
            return new TestPredictions(
                    bundle.model().predict(Split.distinct(Split.usable(dataset.examples()))).stream()
                            .map(prediction -> common.translate(design.classes(), prediction))
                            .toList(),
                    bundle.card().data().heardAmong(dataset.examples()));
        }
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
