package org.auscult.learn.output;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.auscult.learn.Probabilities;
import org.auscult.learn.data.Classes;
import org.auscult.learn.data.Example;
import org.auscult.learn.data.Target;
import org.auscult.learn.network.Loss;
import org.auscult.learn.network.Objective;
import org.auscult.learn.network.Sample;
import org.auscult.sound.feature.FeatureMap;

/** One class for a whole recording: the mean over its windows. */
record ClassOutput(Classes classes, Sampling sampling) implements Output {

    @Override
    public Sample sample(Example example, FeatureMap features, StepTimes times) {
        return new Sample(features, classes.answerFor(example.labels()), null);
    }

    @Override
    public Objective loss() {
        return Loss.ONE_CLASS;
    }

    @Override
    public double[] pool(List<float[][]> windows, List<double[]> timeline) {
        List<double[]> probabilities = windows.stream()
                .map(Probabilities::pooled)
                .map(Probabilities::softmax)
                .toList();
        return Arrays.stream(Probabilities.mean(probabilities))
                .map(mean -> Math.log(mean + 1e-12))
                .toArray();
    }

    @Override
    public Marks marks(Frames frames, int outcome, double[] thresholds) {
        return Marks.NONE;
    }

    @Override
    public Set<MetricGroup> metrics() {
        return Set.of(
                MetricGroup.LIKELIEST_CLASS,
                classes.target() == Target.CYCLES ? MetricGroup.ICBHI_SCORE : MetricGroup.PERSON_MEAN);
    }
}
