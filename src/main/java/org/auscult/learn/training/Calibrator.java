package org.auscult.learn.training;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.Precision;
import org.auscult.corpus.Murmur;
import org.auscult.learn.Parallel;
import org.auscult.learn.Probabilities;
import org.auscult.learn.data.Classes;
import org.auscult.learn.data.Example;
import org.auscult.learn.evaluation.BeatScores;
import org.auscult.learn.evaluation.ClassWeights;
import org.auscult.learn.evaluation.EventMatch;
import org.auscult.learn.evaluation.ExamFindings;
import org.auscult.learn.evaluation.FindingScores;
import org.auscult.learn.evaluation.Metric;
import org.auscult.learn.evaluation.Prediction;
import org.auscult.learn.model.Calibration;
import org.auscult.learn.model.Design;
import org.auscult.learn.model.LoadedNetworks;
import org.auscult.learn.model.Logistic;
import org.auscult.learn.model.Logits;
import org.auscult.learn.model.Member;
import org.auscult.learn.output.MetricGroup;
import org.auscult.learn.output.Output;
import org.auscult.sound.Quality;

/** Fits probabilities and thresholds to the logits for the validation patients. */
record Calibrator(Classes classes, List<Example> examples, List<Logits> allLogits) {

    /** For a finding whose times nobody marked. */
    private static final double USUAL_EVENT_THRESHOLD = 0.5;

    private static final double RIGHT_TIMINGS = 0.75;
    private static final int FEWEST_TIMINGS = 10;

    private static final double MOST_FALSE_ALARMS = 0.11;
    private static final double MOST_FALSE_ALARMS_IN_EXAMS = 0.2;

    static Calibrator of(Design design, List<Member> members, List<Example> validation, Parallel parallel) {
        try (LoadedNetworks networks = new LoadedNetworks(design, members)) {
            return new Calibrator(
                    design.classes(),
                    validation,
                    parallel.map(
                            validation, example -> networks.run(example.sound().get(), example.findings())));
        }
    }

    Calibration fit() {
        Set<MetricGroup> metrics = Output.of(classes).metrics();
        Calibration recordings = metrics.contains(MetricGroup.EACH_CLASS)
                ? eachClass()
                : new ClassCalibrator(classes, examples, allLogits).temperature();
        if (metrics.contains(MetricGroup.ICBHI_SCORE) && classes.normal().isPresent()) {
            // Without these biases a weak model scores under always saying normal.
            double[] biases =
                    ClassWeights.of(Metric.ICBHI_SCORE, classes, examples).biases();
            return new Calibration(recordings.scales(), biases, new double[0], new double[0]);
        }

        if (metrics.contains(MetricGroup.EVENTS)) {
            return with(recordings, eventThresholds(recordings));
        }
        return metrics.contains(MetricGroup.MURMUR_TIMING)
                ? with(recordings, filled(timingThreshold(recordings)))
                : recordings;
    }

    /** For networks that were trained on other data, whose logits may also be shifted. Marks keep their thresholds. */
    Calibration refit(Calibration before) {
        boolean findings = Output.of(classes).metrics().contains(MetricGroup.EACH_CLASS);
        return with(
                findings ? eachClass() : new ClassCalibrator(classes, examples, allLogits).temperatureAndBiases(),
                before.eventThresholds());
    }

    /** Platt scaling for each finding, and then the lowest threshold at which few normal recordings and exams are flagged. */
    private Calibration eachClass() {
        List<Logistic> platt =
                IntStream.range(0, classes.size()).mapToObj(this::platt).toList();
        double[] scales = platt.stream().mapToDouble(fit -> fit.weights()[0]).toArray();
        double[] biases = platt.stream().mapToDouble(Logistic::bias).toArray();
        double[] candidates = GridSearch.steps(0.3, 0.7, 0.02);
        double threshold = Arrays.stream(candidates)
                .filter(candidate -> raisesFewFalseAlarms(
                        predictions(new Calibration(scales, biases, filled(candidate), filled(1)))))
                .findFirst()
                .orElse(candidates[candidates.length - 1]);
        return new Calibration(scales, biases, filled(Precision.round(threshold, 2)), new double[0]);
    }

    /** Where no recording or exam is normal, there is no false alarm. */
    private boolean raisesFewFalseAlarms(List<Prediction> recordings) {
        return !(FindingScores.falseAlarms(recordings) > MOST_FALSE_ALARMS
                || FindingScores.falseAlarms(ExamFindings.of(classes, recordings)) > MOST_FALSE_ALARMS_IN_EXAMS);
    }

    private double[] eventThresholds(Calibration recordings) {
        return classes.names().stream()
                .mapToDouble(finding -> eventThreshold(recordings, finding))
                .toArray();
    }

    private double eventThreshold(Calibration recordings, String finding) {
        boolean marked = examples.stream()
                .flatMap(example -> example.spans().stream())
                .anyMatch(span -> span.findings().contains(finding));
        return marked
                ? GridSearch.best(
                        GridSearch.steps(0.9, 0.05, -0.05),
                        threshold -> EventMatch.f1(predictions(with(recordings, filled(threshold))), finding))
                : USUAL_EVENT_THRESHOLD;
    }

    /** The lowest at which the timings hold. Without one, the model names no timing. */
    private double timingThreshold(Calibration recordings) {
        return Arrays.stream(GridSearch.steps(0.5, 0.95, 0.05))
                .filter(threshold -> timingsHold(predictions(with(recordings, filled(threshold)))))
                .findFirst()
                .orElse(Calibration.NEVER);
    }

    /** For each true timing by itself, or the commonest would be named for all, and an aortic stenosis called holosystolic. */
    private static boolean timingsHold(List<Prediction> predictions) {
        return Stream.of(Murmur.Timing.EARLY, Murmur.Timing.MID, Murmur.Timing.HOLO)
                .allMatch(timing -> {
                    List<Prediction> own = predictions.stream()
                            .filter(one -> {
                                Murmur marked =
                                        one.example().recording().labels().murmur();
                                return marked != null && marked.systolic() == timing;
                            })
                            .toList();
                    return BeatScores.timings(own).size() >= FEWEST_TIMINGS
                            && BeatScores.timingAccuracy(own) >= RIGHT_TIMINGS;
                });
    }

    private static Calibration with(Calibration recordings, double[] eventThresholds) {
        return new Calibration(recordings.scales(), recordings.biases(), recordings.thresholds(), eventThresholds);
    }

    /** A fit that would turn the networks' ranking round shows too few validation patients, and is not used. */
    private Logistic platt(int index) {
        List<double[]> logits = allLogits.stream()
                .map(raw -> new double[] {
                    Probabilities.mean(List.copyOf(raw.members().values()))[index]
                })
                .toList();
        double[] answers = examples.stream()
                .mapToDouble(example -> classes.answerFor(example.labels())[index])
                .toArray();
        Logistic fit = Logistic.fit(logits, answers, 0.5);
        return fit.weights()[0] > 0 ? fit : new Logistic(new double[] {1}, 0);
    }

    private List<Prediction> predictions(Calibration calibration) {
        return IntStream.range(0, examples.size())
                .mapToObj(i -> calibration.interpret(classes, allLogits.get(i)).about(examples.get(i), Quality.OK))
                .toList();
    }

    private double[] filled(double value) {
        return DoubleStream.generate(() -> value).limit(classes.size()).toArray();
    }
}
