package org.auscult.learn.output;

import static java.util.Objects.requireNonNull;
import static org.auscult.sound.Draws.chance;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDList;
import ai.djl.ndarray.NDManager;
import ai.djl.nn.Activation;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.auscult.label.Finding;
import org.auscult.label.TimedLabel;
import org.auscult.learn.Probabilities;
import org.auscult.learn.data.Classes;
import org.auscult.learn.data.Example;
import org.auscult.learn.network.Objective;
import org.auscult.learn.network.Sample;
import org.auscult.sound.TimeSpan;
import org.auscult.sound.feature.FeatureMap;

/**
 * Any number of findings, each marked as separate events, and the breaths. After the classes, one channel says
 * whether a breath in is under way, and the rest are a {@link HeardQuality}. A sample's rows hold the targets and then their
 * weights, and its answer goes on with the device's odds.
 */
record BreathOutput(Classes classes, DeviceOdds odds) implements AnyFindings {

    private static final double TARGET_STEP_SECONDS = 0.064;
    private static final double SYNTHETIC_WHEEZE_CHANCE = 0.16;
    private static final double SYNTHETIC_LUNG_CHANCE = 0.03;

    /** A finding fills few steps, so the mean loss of the steps is small beside that of the sample. */
    private static final float STEP_WEIGHT = 2;

    private static final float QUALITY_WEIGHT = 0.5f;

    /** A finding is judged on its clearest 20 s, so that it does not drown in a long recording. */
    private static final int POOLED_STEPS = 320;

    /** An event reaches as far as the probability keeps this share of its rise. */
    private static final double EVENT_EDGE = 0.2;

    private static final double DIP_BETWEEN_EVENTS = 0.4;

    @Override
    public int channels() {
        return classes.size() + 1 + HeardQuality.CHANNELS;
    }

    @Override
    public Output trainedOn(List<Example> examples) {
        return new BreathOutput(classes, new DeviceOdds(classes, examples));
    }

    @Override
    public Example augmented(Example example, double seconds, RandomGenerator random) {
        if (example.poor() || !example.labels().isEmpty()) {
            return example;
        }
        if (chance(random, SYNTHETIC_LUNG_CHANCE)) {
            return new SyntheticLungs(classes, random).inPlaceOf(example, seconds);
        }
        return classes.names().contains(Finding.WHEEZE.slug()) && chance(random, SYNTHETIC_WHEEZE_CHANCE)
                ? new SyntheticWheezes(random).addedTo(example)
                : example;
    }

    @Override
    public Sample sample(Example example, FeatureMap features, StepTimes times) {
        var targets = new BreathTargets(example);
        double[] moments = times.every(TARGET_STEP_SECONDS);
        float[][] steps = Arrays.stream(moments)
                .mapToObj(time -> row(Stream.concat(
                        classes.names().stream().map(name -> targets.finding(name, time)),
                        Stream.of(targets.breathingIn(time)))))
                .toArray(float[][]::new);
        float[] answer = Arrays.copyOf(
                row(classes.names().stream().map(name -> targets.finding(name, moments))), 3 * classes.size());
        System.arraycopy(odds.of(example), 0, answer, 2 * classes.size(), classes.size());
        return new Sample(features, HeardQuality.appendedTo(answer, example), steps);
    }

    private static float[] row(Stream<BreathTargets.Weighted> cells) {
        List<BreathTargets.Weighted> all = cells.toList();
        float[] row = new float[2 * all.size()];
        for (int i = 0; i < all.size(); i++) {
            row[i] = all.get(i).target();
            row[all.size() + i] = all.get(i).weight();
        }
        return row;
    }

    @Override
    public Objective loss() {
        return (logits, samples) -> {
            NDManager scope = logits.getManager();
            NDList answers = scope.create(samples.stream().map(Sample::answer).toArray(float[][]::new))
                    .split(new long[] {2L * classes.size(), 3L * classes.size()}, 1);
            NDList parts = logits.split(new long[] {classes.size(), classes.size() + 1L}, 2);
            NDArray findings = parts.getFirst().add(answers.get(1).expandDims(1));
            // A smooth maximum: one clear wheeze is enough, and every step still gets a gradient.
            NDArray whole = findings.mul(findings.softmax(1)).sum(new int[] {1});
            int steps = (int) logits.size(1);
            float[][] timed = samples.stream()
                    .map(sample -> requireNonNull(sample.timedAnswer()))
                    .flatMap(rows -> IntStream.range(0, steps)
                            .mapToObj(step -> rows[(2 * step + 1) * rows.length / (2 * steps)]))
                    .toArray(float[][]::new);
            int marked = classes.size() + 1;
            NDArray ofSteps = weightedLoss(findings.concat(parts.get(1), 2).reshape(-1, marked), scope.create(timed));
            return weightedLoss(whole, answers.getFirst())
                    .add(ofSteps.mul(scope.create(STEP_WEIGHT * marked)))
                    .add(HeardQuality.loss(parts.getLast(), samples).mul(scope.create(QUALITY_WEIGHT)));
        };
    }

    private static NDArray weightedLoss(NDArray logits, NDArray rows) {
        NDList halves = rows.split(2, 1);
        return Activation.softPlus(logits)
                .sub(logits.mul(halves.get(0)))
                .mul(halves.get(1))
                .mean();
    }

    /** The logarithm of the mean odds, which rises both with how clear a finding is and with how often it comes. */
    @Override
    public double[] pool(List<float[][]> windows, List<double[]> timeline) {
        int length = Math.min(POOLED_STEPS, timeline.size());
        return IntStream.range(0, classes.size())
                .mapToDouble(index -> {
                    double[] odds = timeline.stream()
                            .mapToDouble(step -> Math.exp(step[index]))
                            .toArray();
                    return Math.log(IntStream.rangeClosed(0, odds.length - length)
                            .mapToDouble(from -> StatUtils.mean(odds, from, length))
                            .max()
                            .orElseThrow());
                })
                .toArray();
    }

    @Override
    public Marks marks(Frames frames, int outcome, double[] thresholds) {
        List<TimedLabel> events = eventsOf(outcome, index -> events(frames, index, thresholds[index]));
        Breathing breathing = Breathing.of(course(frames, classes.size()), frames.step());
        return new Marks(events, null, null, breathing, HeardQuality.of(frames.logits()));
    }

    private List<TimedLabel> events(Frames frames, int index, double threshold) {
        double[] course = course(frames, index);
        // A finding that is called present must be shown somewhere.
        double highest = StatUtils.max(course);

        Peaks peaks = new Peaks(course);
        return peaks.above(Math.min(threshold, highest), Math.min(DIP_BETWEEN_EVENTS, highest / 2)).stream()
                .map(peak -> new TimeSpan(
                        peaks.start(peak, EVENT_EDGE) * frames.step(), peaks.end(peak, EVENT_EDGE) * frames.step()))
                .map(span -> frames.event(span, classes, index))
                .toList();
    }

    /** Not calibrated, since the calibration is that of whole recordings. */
    private static double[] course(Frames frames, int channel) {
        return frames.logits().stream()
                .mapToDouble(step -> Probabilities.sigmoid(step[channel]))
                .toArray();
    }

    @Override
    public Set<MetricGroup> metrics() {
        return Set.of(
                MetricGroup.EACH_CLASS, MetricGroup.EVENTS, MetricGroup.EXAM, MetricGroup.BREATHS, MetricGroup.QUALITY);
    }
}
