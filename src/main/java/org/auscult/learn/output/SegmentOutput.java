package org.auscult.learn.output;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDList;
import ai.djl.ndarray.NDManager;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.util.MathArrays;
import org.auscult.corpus.Murmur;
import org.auscult.label.Finding;
import org.auscult.label.TimedLabel;
import org.auscult.learn.Probabilities;
import org.auscult.learn.data.Classes;
import org.auscult.learn.data.Example;
import org.auscult.learn.network.Objective;
import org.auscult.learn.network.Sample;
import org.auscult.sound.feature.FeatureMap;

/**
 * The phase of the heartbeat at each step, and one class for the recording, judged on its systoles. After the classes,
 * the channels are the three timings of a murmur, the four phases, whether diastole has a murmur, and a {@link HeardQuality}.
 */
record SegmentOutput(Classes classes) implements Output {
    /** CirCor has one child with a late systolic murmur, too few to learn from. */
    private static final List<Murmur.Timing> TIMINGS =
            List.of(Murmur.Timing.EARLY, Murmur.Timing.MID, Murmur.Timing.HOLO);

    private static final int PHASES = Heartbeats.PHASES.size();
    private static final int SYSTOLE = Heartbeats.PHASES.indexOf(TimedLabel.SYSTOLE);
    private static final int DIASTOLE = Heartbeats.PHASES.indexOf(TimedLabel.DIASTOLE);
    private static final double TARGET_STEP_SECONDS = 0.02;
    private static final float TIMING_WEIGHT = 0.3f;
    private static final float DIASTOLIC_WEIGHT = 0.7f;
    private static final float QUALITY_WEIGHT = 0.6f;
    private static final float SMOOTHING = 0.04f;

    /**
     * Diastolic murmurs are learned mostly from synthetic ones, so real ones get lower logits. The bias lets them count, and the
     * scale keeps the logits of normal hearts from adding to a systolic murmur's.
     */
    private static final double DIASTOLIC_SCALE = 2;

    private static final double DIASTOLIC_BIAS = 1.5;

    /** Every step counts a little, so that a sound without a systole still gets an answer. */
    private static final float LEAST_WEIGHT = 1e-3f;

    @Override
    public int channels() {
        return diastolicChannel() + 1 + HeardQuality.CHANNELS;
    }

    @Override
    public Example augmented(Example example, double seconds, RandomGenerator random) {
        return new BeatAugmentation(classes, seconds, random).of(example);
    }

    /**
     * Its answer holds the weighted targets of the class and the timing, and then those for and against a diastolic murmur. A
     * target that is not known is all zeros, and adds nothing to the loss.
     */
    @Override
    public Sample sample(Example example, FeatureMap features, StepTimes times) {
        float[] answer = new float[firstPhase() + 2];
        if (!example.poor()) {
            setTargets(answer, example, classes.outcomeOf(example.labels()));
        } else if (!example.isOfPatient()) {
            // A noise that the quality check lets pass must not become a murmur.
            classes.normal().ifPresent(normal -> setTargets(answer, example, normal));
        }
        boolean noHeart = !example.isOfPatient();
        float[][] phases = Arrays.stream(times.every(TARGET_STEP_SECONDS))
                .mapToObj(time -> targetOf(example.segmentLabelAt(time), noHeart))
                .toArray(float[][]::new);
        return new Sample(features, HeardQuality.appendedTo(answer, example), phases);
    }

    private void setTargets(float[] answer, Example example, int outcome) {
        Murmur murmur = example.labels().contains(Finding.MURMUR.slug())
                ? example.recording().labels().murmur()
                : null;
        boolean diastolic = murmur != null && murmur.diastolic() != null;
        Murmur.Timing systolic = murmur == null ? null : murmur.systolic();

        int inSystole = diastolic && systolic == null ? classes.normal().orElse(outcome) : outcome;
        Arrays.fill(answer, 0, classes.size(), SMOOTHING / classes.size());
        answer[inSystole] += 1 - SMOOTHING;
        if (systolic != null && TIMINGS.contains(systolic)) {
            answer[classes.size() + TIMINGS.indexOf(systolic)] = TIMING_WEIGHT;
        }
        if (diastolic
                || systolic != null
                || classes.meaningOf(classes.names().get(outcome)).isNormal()) {
            answer[firstPhase() + (diastolic ? 0 : 1)] = DIASTOLIC_WEIGHT;
        }
    }

    /** Where there is no heart, no phase is likelier than another. */
    private static float[] targetOf(String label, boolean noHeart) {
        float[] target = new float[PHASES];
        int phase = Heartbeats.PHASES.indexOf(label);
        if (noHeart) {
            Arrays.fill(target, 1f / PHASES);
        } else if (phase >= 0) {
            target[phase] = 1;
        }
        return target;
    }

    @Override
    public Objective loss() {
        return (logits, samples) -> {
            NDManager scope = logits.getManager();
            NDList parts = logits.split(new long[] {firstPhase(), diastolicChannel(), diastolicChannel() + 1L}, 2);
            NDArray phases = parts.get(1).logSoftmax(2);
            NDList systolic = meanIn(SYSTOLE, phases, parts.get(0)).split(new long[] {classes.size()}, 1);
            NDArray diastolic = meanIn(DIASTOLE, phases, parts.get(2));
            NDArray answers = scope.create(samples.stream()
                    .map(sample -> Arrays.copyOf(sample.answer(), firstPhase() + 2))
                    .toArray(float[][]::new));
            NDArray ofRecordings = systolic.get(0)
                    .logSoftmax(1)
                    .concat(systolic.get(1).logSoftmax(1), 1)
                    .concat(diastolic.concat(diastolic.zerosLike(), 1).logSoftmax(1), 1)
                    .mul(answers)
                    .sum()
                    .div(samples.size());
            NDArray ofSteps = phases.mul(scope.create(phaseTargets(samples, (int) logits.size(1)), phases.getShape()))
                    .sum();
            NDArray ofQuality = HeardQuality.loss(parts.get(3), samples).mul(scope.create(QUALITY_WEIGHT));
            return ofQuality.sub(ofRecordings).sub(ofSteps);
        };
    }

    /** The mean over the steps, each weighing as much as it is likely to lie in the phase. */
    private static NDArray meanIn(int phase, NDArray logPhases, NDArray logits) {
        NDArray weights = logPhases
                .stopGradient()
                .exp()
                .get(":, :, {}:{}", phase, phase + 1)
                .add(LEAST_WEIGHT);
        return logits.mul(weights.div(weights.sum(new int[] {1}, true))).sum(new int[] {1});
    }

    /** Scaled to a sum of 1, so that the loss is a mean over the marked steps. */
    private static float[] phaseTargets(List<Sample> samples, int steps) {
        FloatBuffer targets = FloatBuffer.allocate(samples.size() * steps * PHASES);
        for (Sample sample : samples) {
            float[][] timed = requireNonNull(sample.timedAnswer());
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

    /** A murmur is there if systole or diastole has one. */
    @Override
    public double[] pool(List<float[][]> windows, List<double[]> timeline) {
        double[] logits = meanIn(SYSTOLE, timeline, 0, classes.size());
        int murmur = classes.names().indexOf(Finding.MURMUR.slug());
        if (murmur >= 0) {
            logits[murmur] += Math.log1p(Math.exp(diastolicLogit(timeline)) / Probabilities.softmax(logits)[murmur]);
        }
        return logits;
    }

    private double diastolicLogit(List<double[]> timeline) {
        return DIASTOLIC_SCALE * meanIn(DIASTOLE, timeline, diastolicChannel(), diastolicChannel() + 1)[0]
                + DIASTOLIC_BIAS;
    }

    private double[] meanIn(int phase, List<double[]> timeline, int from, int to) {
        double[] sums = new double[to - from];
        double total = 0;
        for (double[] logits : timeline) {
            double weight = phases(logits)[phase] + LEAST_WEIGHT;
            total += weight;
            for (int i = 0; i < sums.length; i++) {
                sums[i] += weight * logits[from + i];
            }
        }
        return MathArrays.scale(1 / total, sums);
    }

    @Override
    public double relevance(double[] probabilities, double[] logits, int outcome) {
        double[] phases = phases(logits);
        boolean murmur = classes.names().get(outcome).equals(Finding.MURMUR.slug());
        return probabilities[outcome] * phases[SYSTOLE]
                + (murmur ? Probabilities.sigmoid(logits[diastolicChannel()]) * phases[DIASTOLE] : 0);
    }

    @Override
    public Marks marks(Frames frames, int outcome, double[] thresholds) {
        List<double[]> logits = frames.logits();
        Heartbeats beats = BeatDecoder.decode(logits.stream().map(this::phases).toList(), frames.step());
        HeardQuality quality = HeardQuality.of(logits);
        if (!classes.names().get(outcome).equals(Finding.MURMUR.slug())) {
            return new Marks(List.of(), beats, null, null, quality);
        }
        double inSystole = Probabilities.softmax(meanIn(SYSTOLE, logits, 0, classes.size()))[outcome];
        double inDiastole = Probabilities.sigmoid(diastolicLogit(logits));
        double least = Math.min(0.5, Math.max(inSystole, inDiastole));
        double[] timings = Probabilities.softmax(meanIn(SYSTOLE, logits, classes.size(), firstPhase()));
        int likeliest = Math.max(0, new ArrayRealVector(timings, false).getMaxIndex());
        Murmur.Timing timing =
                inSystole >= least && timings[likeliest] >= thresholds[outcome] ? TIMINGS.get(likeliest) : null;
        List<TimedLabel> events = new ArrayList<>();
        for (Beat beat : beats.clear()) {
            if (inSystole >= least) {
                events.add(frames.event(
                        requireNonNullElse(timing, Murmur.Timing.HOLO).partOf(beat.systole()), classes, outcome));
            }
            if (inDiastole >= least) {
                events.add(frames.event(beat.diastole(), classes, outcome));
            }
        }
        return new Marks(events, beats, timing, null, quality);
    }

    @Override
    public Set<MetricGroup> metrics() {
        return Set.of(
                MetricGroup.LIKELIEST_CLASS,
                MetricGroup.BEATS,
                MetricGroup.MURMUR_TIMING,
                MetricGroup.PERSON_HIGHEST,
                MetricGroup.QUALITY);
    }

    private double[] phases(double[] logits) {
        return Probabilities.softmax(Arrays.copyOfRange(logits, firstPhase(), diastolicChannel()));
    }

    private int diastolicChannel() {
        return firstPhase() + PHASES;
    }

    private int firstPhase() {
        return classes.size() + TIMINGS.size();
    }
}
