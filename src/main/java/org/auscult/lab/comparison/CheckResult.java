package org.auscult.lab.comparison;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.auscult.base.RefusedException;
import org.auscult.corpus.Corpus;
import org.auscult.corpus.LabelledRecording;
import org.auscult.lab.BundleJsonConverter;
import org.auscult.lab.dataset.DatasetFiles;
import org.auscult.lab.dataset.Profile;
import org.auscult.learn.data.Classes;
import org.auscult.learn.data.Target;
import org.auscult.learn.evaluation.Prediction;
import org.auscult.learn.evaluation.Scores;
import org.auscult.learn.model.ModelBundle;
import org.hibernate.annotations.Immutable;

/**
 * How a model did on those patients of a dataset whom it was not trained on.
 *
 * @param trainedOn patients who are left out, since they were in its training or validation data
 * @param leftOut recordings that could not be scored
 * @param errors the most confident ones first
 * @param unsure the least sure answers first
 */
public record CheckResult(
        int trainedOn,
        int leftOut,
        int abstained,
        Scores all,
        Map<String, Scores> byDevice,
        Map<String, Scores> bySite,
        Map<String, Scores> byAge,
        List<Answer> errors,
        List<Answer> unsure) {

    /** As many as a specialist labels in one sitting. */
    private static final int MOST_LISTED = 25;

    /** What the model said of the recording with this number in the version. */
    public record Answer(int number, String said, Map<String, Double> probabilities) {}

    /**
     * Runs the model on every recording.
     *
     * @throws UnusableDataException if none has a class that it knows
     */
    static CheckResult of(ModelBundle bundle, List<Corpus> corpora, DoubleConsumer progress) {
        CommonClasses common = CommonClasses.of(bundle, bundle);
        List<String> names = bundle.model().design().classes().names();
        return of(
                common.classes(),
                name -> bundle.model().calibration().thresholds()[names.indexOf(name)],
                TestPredictions.of(bundle, corpora, common, progress),
                corpora.stream().mapToInt(corpus -> corpus.recordings().size()).sum());
    }

    /** @param thresholds from which probability each finding counts as present */
    static CheckResult of(
            Classes classes, ToDoubleFunction<String> thresholds, TestPredictions everyone, int recordings) {
        List<Prediction> heldOut = everyone.heldOutFromBoth(everyone).predictions();
        if (heldOut.isEmpty()) {
            throw RefusedException.invalid(
                    "The model was trained on every patient of this version, so none can test it.");
        }
        List<Prediction> byAge = heldOut.stream()
                .sorted(comparingDouble(one ->
                        requireNonNullElse(one.example().recording().subject().age(), Double.MAX_VALUE)))
                .toList();
        return new CheckResult(
                everyone.trainedOnPatients(),
                recordings - everyone.recordings().size(),
                (int) heldOut.stream().filter(Prediction::abstained).count(),
                Scores.of(classes, heldOut),
                scoresBy(classes, heldOut, TreeMap::new, LabelledRecording::device),
                scoresBy(
                        classes,
                        heldOut,
                        TreeMap::new,
                        one -> one.site() == null ? "unknown" : one.site().slug()),
                scoresBy(
                        classes,
                        byAge,
                        LinkedHashMap::new,
                        one -> Profile.ageBand(one.subject().age())),
                listed(
                        classes,
                        heldOut.stream()
                                .filter(one -> !one.abstained()
                                        && one.outcome()
                                                != classes.outcomeOf(
                                                        one.example().labels())),
                        one -> -distanceFromTruth(classes, one)),
                listed(classes, heldOut.stream(), one -> margin(classes, thresholds, one)));
    }

    private static Map<String, Scores> scoresBy(
            Classes classes,
            List<Prediction> predictions,
            Supplier<Map<String, List<Prediction>>> order,
            Function<LabelledRecording, String> group) {
        Map<String, Scores> scores = new LinkedHashMap<>();
        predictions.stream()
                .collect(groupingBy(one -> group.apply(one.example().recording()), order, Collectors.toList()))
                .forEach((name, members) -> scores.put(name, Scores.withoutCurves(classes, members)));
        return scores;
    }

    /** One for each recording, though it may have several marked cycles. */
    private static List<Answer> listed(
            Classes classes, Stream<Prediction> predictions, ToDoubleFunction<Prediction> rank) {
        Map<Integer, Answer> answers = new LinkedHashMap<>();
        predictions
                .sorted(comparingDouble(rank))
                .forEachOrdered(one -> answers.computeIfAbsent(
                        DatasetFiles.numberOf(one.example().recording()), number -> answerOf(classes, number, one)));
        return answers.values().stream().limit(MOST_LISTED).toList();
    }

    private static Answer answerOf(Classes classes, int number, Prediction prediction) {

        return new Answer(
                number, classes.outcomes().get(prediction.outcome()), classes.byName(prediction.probabilities()));
    }

    /** Of the classes that it got wrong, the one whose probability is farthest from the label. */
    private static double distanceFromTruth(Classes classes, Prediction prediction) {
        float[] truth = classes.answerFor(prediction.example().labels());
        return IntStream.range(0, truth.length)
                .filter(index -> classes.includes(prediction.outcome(), index) != (truth[index] == 1))
                .mapToDouble(index -> Math.abs(truth[index] - prediction.probabilities()[index]))
                .max()
                .orElse(0);
    }

    /** How far the probabilities are from giving another answer. */
    private static double margin(Classes classes, ToDoubleFunction<String> thresholds, Prediction prediction) {
        double[] probabilities = prediction.probabilities();
        boolean findings = classes.target().sharesLabelsWith(Target.FINDINGS);
        return IntStream.range(0, classes.size())
                .filter(index -> findings || index != prediction.outcome())
                .mapToDouble(index -> Math.abs(probabilities[index]
                        - (findings
                                ? thresholds.applyAsDouble(classes.names().get(index))
                                : probabilities[prediction.outcome()])))
                .min()
                .orElse(1);
    }

    public String summary() {
        int right = IntStream.range(0, all.outcomes().size())
                .map(outcome -> all.confusion()[outcome][outcome])
                .sum();
        return "The model agreed with the label in %d of %d cases, from %d patients whom it was not trained on."
                .formatted(right, all.recordings(), all.patients());
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (Verdict.outcomesIn(all) < 2 || all.patients() < Verdict.FEWEST_PATIENTS) {
            warnings.add("That says little: it takes " + Verdict.FEWEST_PATIENTS
                    + " patients, and more than one class among them.");
        } else if (!Chance.isClearlyBeatenBy(all)) {
            warnings.add("The model is " + Chance.doubtAbout(all));
        }
        if (trainedOn > 0) {
            warnings.add("Patients left out, since the model was trained on them: " + trainedOn + ".");
        }
        if (leftOut > 0) {
            warnings.add("Recordings left out: " + leftOut
                    + ". They have no class that the model knows, are marked as poor, are silent, or are copies.");
        }
        return warnings;
    }

    @Immutable
    public static class Converter extends BundleJsonConverter<CheckResult> {}
}
