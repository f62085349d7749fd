package org.auscult.learn.output;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.auscult.learn.Probabilities;
import org.auscult.learn.data.Classes;
import org.auscult.learn.data.Example;
import org.auscult.learn.network.Objective;
import org.auscult.learn.network.Sample;
import org.auscult.sound.feature.FeatureMap;

/**
 * What a network's logits stand for. Training, inference and evaluation ask this for everything in which the kinds of
 * model differ. Logits have one channel for each class, and then any that the kind adds.
 */
public sealed interface Output permits ClassOutput, WithinDeviceOutput, AnyFindings, SegmentOutput {
    static Output of(Classes classes) {
        return switch (classes.target()) {
            case DIAGNOSIS, CYCLES -> new ClassOutput(classes, Sampling.EQUAL_CLASSES);
            case FINDINGS -> new FindingOutput(classes);
            case BREATHS -> new BreathOutput(classes, new DeviceOdds(classes, List.of()));
            case SEGMENTS -> new SegmentOutput(classes);
        };
    }

    /** One class for each recording, with each recording drawn equally often. */
    static Output asRecorded(Classes classes) {
        return new ClassOutput(classes, Sampling.EQUAL_RECORDINGS);
    }

    /** One class for each recording, learned so that recognising the device does not help. */
    static Output withinDevice(Classes classes) {
        return new WithinDeviceOutput(new ClassOutput(classes, Sampling.EQUAL_PATIENTS), List.of());
    }

    /** How often each example is drawn in training. */
    enum Sampling {
        /** The classes of a source equally often. */
        EQUAL_CLASSES,
        /** Each patient equally often. */
        EQUAL_PATIENTS,
        /** Each recording equally often. */
        EQUAL_RECORDINGS,
        /** Labels, sources and patients by the square root of their size. */
        SQUARE_ROOT
    }

    /** Where in its recording each step of a training sample lies, whatever augmentation did to the time. */
    interface StepTimes {
        double[] every(double stepSeconds);
    }

    Classes classes();

    default int channels() {
        return classes().size();
    }

    default Sampling sampling() {
        return Sampling.SQUARE_ROOT;
    }

    /** The output that makes the samples of a training that draws its examples in these proportions. */
    default Output trainedOn(List<Example> examples) {
        return this;
    }

    /** The augmentation that needs an example's labels, or changes them. A sample of so many seconds is cut from it. */
    default Example augmented(Example example, double seconds, RandomGenerator random) {
        return example;
    }

    /** A sample of the example with its targets. */
    Sample sample(Example example, FeatureMap features, StepTimes times);

    Objective loss();

    /**
     * A recording's logit for each class.
     *
     * @param windows logits by window, step and channel
     * @param timeline logits by step of the recording and channel
     */
    double[] pool(List<float[][]> windows, List<double[]> timeline);

    /** From a logit for each class. */
    default double[] probabilities(double[] logits) {
        return Probabilities.softmax(logits);
    }

    /** The same from the evidence for and against each class, as the baselines count it. */
    default double[] probabilities(double[] with, double[] without) {
        double sum = Arrays.stream(with).sum();
        return Arrays.stream(with).map(evidence -> evidence / sum).toArray();
    }

    /** The probability of two classes that are merged into one. */
    default double merged(double one, double other) {
        return one + other;
    }

    /** How much a step counted for the outcome, from 0 to 1. */
    default double relevance(double[] probabilities, double[] logits, int outcome) {
        return probabilities[outcome];
    }

    /** The findings that a result lists as present. Empty for a kind whose answer is its likeliest class. */
    default Optional<List<String>> present(int outcome) {
        return Optional.empty();
    }

    /**
     * What is marked on the recording.
     *
     * @param thresholds as calibration fitted them for this kind's {@link #metrics}
     */
    Marks marks(Frames frames, int outcome, double[] thresholds);

    /** What is scored and calibrated, beside the accuracy and AUROC that every model gets. */
    Set<MetricGroup> metrics();
}
