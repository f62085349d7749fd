package org.auscult.learn.output;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDList;
import ai.djl.ndarray.NDManager;
import com.google.common.primitives.Floats;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.auscult.label.DiseaseGroup;
import org.auscult.learn.data.Classes;
import org.auscult.learn.data.Example;
import org.auscult.learn.data.Split;
import org.auscult.learn.network.Objective;
import org.auscult.learn.network.Sample;
import org.auscult.sound.feature.FeatureMap;

/**
 * One class for a whole recording, learned so that recognising the device gains nothing. In training, each logit gets
 * the logarithm of its class's share of that device's patients added, so the network is left to explain only what the
 * device does not. A class that a device never recorded is held level with those that it did.
 */
final class WithinDeviceOutput implements Output {

    /** A class with fewer training patients is taken as that much less likely beforehand, since less is known of it. */
    private static final double ENOUGH_PATIENTS = 25;

    /** Stands for no patient, so that the logarithm is finite. */
    private static final double NO_PATIENT = 0.01;

    private static final float LEVELLING_WEIGHT = 0.1f;

    /** A sample's answer holds, for each class, the target, the device's log share, whether it has any, and the log prior. */
    private static final int PARTS = 4;

    private final ClassOutput plain;
    private final Map<String, double[]> patientsByDevice = new HashMap<>();
    private final double[] patients;

    /** For each group that has classes, 1 for those and 0 for the others. */
    private final float[][] groups;

    WithinDeviceOutput(ClassOutput plain, List<Example> training) {
        this.plain = plain;
        this.patients = new double[plain.classes().size()];
        this.groups = Arrays.stream(DiseaseGroup.values())
                .map(group -> membersOf(group, plain.classes()))
                .filter(members -> Floats.max(members) > 0)
                .toArray(float[][]::new);
        Set<String> counted = new HashSet<>();
        for (Example example : Split.usable(training)) {
            int index = classes().outcomeOf(example.labels());
            if (counted.add(example.patient() + "\n" + index)) {
                patients[index]++;
            }
            if (counted.add(example.patient() + "\n" + index + "\n" + example.sourceAndDevice())) {
                patientsByDevice
                        .computeIfAbsent(example.sourceAndDevice(), device -> new double[patients.length])[index]++;
            }
        }
    }

    @Override
    public Classes classes() {
        return plain.classes();
    }

    @Override
    public Sampling sampling() {
        return plain.sampling();
    }

    @Override
    public Output trainedOn(List<Example> examples) {
        return new WithinDeviceOutput(plain, examples);
    }

    @Override
    public Sample sample(Example example, FeatureMap features, StepTimes times) {
        int size = patients.length;
        double[] own = patientsByDevice.getOrDefault(example.sourceAndDevice(), patients);
        float[] answer = Arrays.copyOf(classes().answerFor(example.labels()), PARTS * size);
        for (int index = 0; index < size; index++) {
            answer[size + index] = (float) Math.log(own[index] + NO_PATIENT);
            answer[2 * size + index] = own[index] > 0 ? 1 : 0;
            answer[3 * size + index] =
                    (float) Math.log(Math.clamp(patients[index], 1, ENOUGH_PATIENTS) / ENOUGH_PATIENTS);
        }
        return new Sample(features, answer, null);
    }

    @Override
    public Objective loss() {
        return (logits, samples) -> {
            NDManager scope = logits.getManager();
            NDList parts = scope.create(samples.stream().map(Sample::answer).toArray(float[][]::new))
                    .split(PARTS, 1);
            int[] overClasses = {1};
            NDArray evidence = logits.mean(new int[] {1}).sub(parts.get(3));
            NDArray recorded = parts.get(2);
            NDArray entropy = evidence.add(parts.get(1))
                    .logSoftmax(1)
                    .mul(parts.get(0))
                    .sum(overClasses)
                    .neg()
                    .mean();
            NDArray level = evidence.mul(recorded)
                    .sum(overClasses, true)
                    .div(recorded.sum(overClasses, true).maximum(1));
            NDArray unlevel =
                    evidence.sub(level).mul(recorded.neg().add(1)).square().mean();
            NDArray loss = entropy.add(unlevel.mul(scope.create(LEVELLING_WEIGHT)));
            return groups.length < 2
                    ? loss
                    : loss.add(ofGroups(logits.mean(new int[] {1}), parts.get(0), parts.get(1)));
        };
    }

    /** The same loss among the {@link DiseaseGroup}s, so that a rare disease learns from the others of its group. */
    private NDArray ofGroups(NDArray logits, NDArray targets, NDArray logShares) {
        NDArray members = logits.getManager().create(groups);
        NDArray likeliest = logits.softmax(1).expandDims(1).mul(members).max(new int[] {2});
        NDArray shares = logShares.exp().matMul(members.transpose());
        return likeliest
                .mul(shares)
                .log()
                .logSoftmax(1)
                .mul(targets.matMul(members.transpose()))
                .sum(new int[] {1})
                .neg()
                .mean();
    }

    private static float[] membersOf(DiseaseGroup group, Classes classes) {
        return classes.answerFor(classes.names().stream()
                .filter(name -> DiseaseGroup.of(classes.meaningOf(name)).equals(Optional.of(group)))
                .collect(Collectors.toSet()));
    }

    @Override
    public double[] pool(List<float[][]> windows, List<double[]> timeline) {
        return plain.pool(windows, timeline);
    }

    @Override
    public Marks marks(Frames frames, int outcome, double[] thresholds) {
        return plain.marks(frames, outcome, thresholds);
    }

    @Override
    public Set<MetricGroup> metrics() {
        return plain.metrics();
    }
}
