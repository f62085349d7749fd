package org.auscult.learn.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.auscult.learn.data.Target;
import org.auscult.learn.network.Weights;

/** Brings what a bundle of format 1 or 2 holds to the present format. Its probabilities stay the same. */
final class OlderBundles {
    /** The logit of an output that a network never learned, and that must add nothing to its answer. */
    private static final float NEVER = -20;

    private OlderBundles() {}

    /** The target {@code quality} chose one class, as {@code diagnosis} does. */
    static String json(String json, int format) {
        return format >= 3 ? json : json.replace("\"target\":\"quality\"", "\"target\":\"diagnosis\"");
    }

    /** Networks that mark beats or breaths have since got outputs for quality and for diastolic murmurs. */
    static Model model(Model model, int format) {
        Target target = model.design().classes().target();
        if (format >= 3 || !target.marksSegments()) {
            return model;
        }
        int channels = model.design().output().channels();
        Calibration fitted = model.calibration();
        // Their timings were named by a rule that did not hold on new patients.
        double[] marking = target == Target.SEGMENTS
                ? Arrays.stream(fitted.eventThresholds())
                        .map(any -> Calibration.NEVER)
                        .toArray()
                : fitted.eventThresholds();
        return new Model(
                model.task(),
                model.design(),
                model.members().stream()
                        .map(member -> widened(member, channels))
                        .toList(),
                new Calibration(fitted.scales(), fitted.biases(), fitted.thresholds(), marking),
                model.screen());
    }

    private static Member widened(Member member, int channels) {
        List<float[]> tensors = new ArrayList<>(member.weights().tensors());
        if (tensors.size() < 2 || tensors.getLast().length == 0) {
            throw new IllegalArgumentException("the weights of " + member.name() + " have no last layer");
        }
        float[] biases = tensors.removeLast();
        float[] weights = tensors.removeLast();
        float[] moreBiases = Arrays.copyOf(biases, channels);
        Arrays.fill(moreBiases, biases.length, channels, NEVER);
        tensors.add(Arrays.copyOf(weights, weights.length / biases.length * channels));
        tensors.add(moreBiases);
        return new Member(member.name(), member.network(), new Weights(tensors));
    }
}
