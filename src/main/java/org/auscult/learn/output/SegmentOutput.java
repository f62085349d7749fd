package org.auscult.learn.output;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDList;
import ai.djl.ndarray.NDManager;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.util.MathArrays;
import org.auscult.corpus.Labels;
import org.auscult.corpus.Murmur;
import org.auscult.corpus.Segment;
import org.auscult.learn.Probabilities;
import org.auscult.learn.data.Classes;
import org.auscult.learn.data.Example;
import org.auscult.learn.network.Lesson;
import org.auscult.learn.network.Objective;
import org.auscult.sound.feature.FeatureMap;

/**
 * The phase of the heartbeat at each step, and one class for the recording, judged on its systoles. After the classes,
 * the channels are the three timings of a murmur and the four phases.
 */
record SegmentOutput(Classes classes) implements Output {
    /** CirCor has one child with a late systolic murmur and five with a diastolic one, too few to learn from. */
    private static final List<Murmur.Timing> TIMINGS =
            List.of(Murmur.Timing.EARLY, Murmur.Timing.MID, Murmur.Timing.HOLO);

    private static final int PHASES = Heartbeats.PHASES.size();
    private static final int SYSTOLE = Heartbeats.PHASES.indexOf(Segment.SYSTOLE);
    private static final double TARGET_STEP_SECONDS = 0.02;
    private static final float TIMING_WEIGHT = 0.3f;
    private static final float SMOOTHING = 0.04f;

    /** Every step counts a little, so that a sound without a systole still gets an answer. */
    private static final float LEAST_WEIGHT = 1e-3f;

    @Override
    public int channels() {
        return firstPhase() + PHASES;
    }

    @Override
    public Example augmented(Example example, double seconds, RandomGenerator random) {
        return new BeatAugmentation(classes, seconds, random).of(example);
    }

    /** A target that is not known is all zeros, and adds nothing to the loss. */
    @Override
    public Lesson lesson(Example example, FeatureMap features, StepTimes times) {
        float[] answer = Arrays.copyOf(classes.answerFor(example.labels()), firstPhase());
        Murmur murmur = example.recording().labels().murmur();
        if (murmur != null
                && murmur.systolic() != null
                && TIMINGS.contains(murmur.systolic())
                && example.labels().contains(Labels.MURMUR)) {
            answer[classes.size() + TIMINGS.indexOf(murmur.systolic())] = 1;
        }
        float[][] phases = Arrays.stream(times.every(TARGET_STEP_SECONDS))
                .mapToObj(time -> targetOf(example.segmentLabelAt(time)))
                .toArray(float[][]::new);
        return new Lesson(features, answer, phases);
    }

    private static float[] targetOf(String label) {
        float[] target = new float[PHASES];
        int phase = Heartbeats.PHASES.indexOf(label);
        if (phase >= 0) {
            target[phase] = 1;
        } else if (label.equals(BeatAugmentation.NO_HEARTBEAT)) {
            Arrays.fill(target, 1f / PHASES);
        }
        return target;
    }

    @Override
    public Objective loss() {
        return (logits, lessons) -> {
            NDManager scope = logits.getManager();
            NDList parts = logits.split(new long[] {firstPhase()}, 2);
            NDArray phases = parts.get(1).logSoftmax(2);
            NDArray weights = phases.stopGradient()
                    .exp()
                    .get(":, :, {}:{}", SYSTOLE, SYSTOLE + 1)
                    .add(LEAST_WEIGHT);
            NDArray shares = weights.div(weights.sum(new int[] {1}, true));
            NDList pooled = parts.get(0).mul(shares).sum(new int[] {1}).split(new long[] {classes.size()}, 1);
            NDArray answers = scope.create(lessons.stream()
                    .map(lesson -> weighted(lesson.answer(), lessons.size()))
                    .toArray(float[][]::new));
            NDArray ofRecordings = pooled.get(0)
                    .logSoftmax(1)
                    .concat(pooled.get(1).logSoftmax(1), 1)
                    .mul(answers)
                    .sum();
            NDArray ofSteps = phases.mul(scope.create(phaseTargets(lessons, (int) logits.size(1)), phases.getShape()))
                    .sum();
            return ofRecordings.add(ofSteps).neg();
        };
    }

    private float[] weighted(float[] answer, int batch) {
        boolean known = IntStream.range(0, classes.size()).anyMatch(i -> answer[i] > 0);
        float[] weighted = new float[answer.length];
        for (int i = 0; known && i < answer.length; i++) {
            weighted[i] = (i < classes.size()
                            ? answer[i] * (1 - SMOOTHING) + SMOOTHING / classes.size()
                            : answer[i] * TIMING_WEIGHT)
                    / batch;
        }
        return weighted;
    }

    /** Scaled to a sum of 1, so that the loss is a mean over the marked steps. */
    private static float[] phaseTargets(List<Lesson> lessons, int steps) {
        FloatBuffer targets = FloatBuffer.allocate(lessons.size() * steps * PHASES);
        for (Lesson lesson : lessons) {
            float[][] timed = requireNonNull(lesson.timedAnswer());
            for (int step = 0; step < steps; step++) {
                targets.put(timed[(2 * step + 1) * timed.length / (2 * steps)]);
            }
        }
        float[] values = targets.array();
        float marked = 0;
        for (float value : values) {
            marked += value;
        }
        for (int i = 0; i < values.length; i++) {
            values[i] /= Math.max(1, marked);
        }
        return values;
    }

    @Override
    public double[] pool(List<float[][]> windows, List<double[]> timeline) {
        return overSystoles(timeline, 0, classes.size());
    }

    private double[] overSystoles(List<double[]> timeline, int from, int to) {
        double[] sums = new double[to - from];
        double total = 0;
        for (double[] logits : timeline) {
            double weight = phases(logits)[SYSTOLE] + LEAST_WEIGHT;
            total += weight;
            for (int i = 0; i < sums.length; i++) {
                sums[i] += weight * logits[from + i];
            }
        }
        return MathArrays.scale(1 / total, sums);
    }

    @Override
    public double relevance(double[] probabilities, double[] logits, int outcome) {
        return probabilities[outcome] * phases(logits)[SYSTOLE];
    }

    @Override
    public Marks marks(Frames frames, int outcome, double[] thresholds) {
        Heartbeats beats =
                BeatDecoder.decode(frames.logits().stream().map(this::phases).toList(), frames.step());
        if (!classes.names().get(outcome).equals(Labels.MURMUR)) {
            return new Marks(List.of(), beats, null, null);
        }
        double[] timings = Probabilities.softmax(overSystoles(frames.logits(), classes.size(), firstPhase()));
        int likeliest = Math.max(0, new ArrayRealVector(timings, false).getMaxIndex());
        Murmur.Timing timing = timings[likeliest] >= thresholds[outcome] ? TIMINGS.get(likeliest) : null;
        List<Segment> events = beats.clear().stream()
                .map(beat -> new Segment(
                        requireNonNullElse(timing, Murmur.Timing.HOLO).partOf(beat.systole()), Labels.MURMUR))
                .toList();
        return new Marks(events, beats, timing, null);
    }

    @Override
    public Set<MetricGroup> metrics() {
        return Set.of(
                MetricGroup.LIKELIEST_CLASS, MetricGroup.BEATS, MetricGroup.MURMUR_TIMING, MetricGroup.PERSON_HIGHEST);
    }

    private double[] phases(double[] logits) {
        return Probabilities.softmax(Arrays.copyOfRange(logits, firstPhase(), channels()));
    }

    private int firstPhase() {
        return classes.size() + TIMINGS.size();
    }
}
