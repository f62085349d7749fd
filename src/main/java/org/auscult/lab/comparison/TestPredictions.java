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
 * One model's answers for the test recordings.
 *
 * @param heard the patients among them whom it met in training or validation
 */
record TestPredictions(List<Prediction> predictions, Set<String> heard) {

    /**
     * Decodes the recordings at the model's own rate, at which its card also knows their sound.
     *
     * @throws UnusableDataException if none has one of the classes
     */
    static TestPredictions of(ModelBundle bundle, List<Corpus> test, CommonClasses common) {
        Design design = bundle.model().design();
        Selection selection = common.selection(test.stream()
                .flatMap(corpus -> corpus.diagnoses().keySet().stream())
                .toList());
        try (Dataset dataset = Dataset.load(
                test, selection, bundle.task().kind(), design.frontEnd().rate(), step -> {})) {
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

    TestPredictions unheardBy(TestPredictions other) {
        return where(example -> !heard.contains(example.patient()) && !other.heard.contains(example.patient()));
    }

    Set<LabelledRecording> recordings() {
        return predictions.stream().map(one -> one.example().recording()).collect(Collectors.toSet());
    }

    int heardPatients() {
        return (int) predictions.stream()
                .map(one -> one.example().patient())
                .distinct()
                .filter(heard::contains)
                .count();
    }

    private TestPredictions where(Predicate<Example> kept) {
        return new TestPredictions(
                predictions.stream().filter(one -> kept.test(one.example())).toList(), heard);
    }
}
