package org.auscult.learn.model;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.auscult.learn.Parallel;
import org.auscult.learn.data.Example;
import org.auscult.sound.feature.FeatureMap;

/** What a model of findings hears in a recording, as further rows of another model's features. */
public final class FindingsInput {
    /** The other rows are standardised and many, so these few are made larger, or weight decay would lose them. */
    private static final double GAIN = 2;

    private static final double SUREST = 0.995;

    private FindingsInput() {}

    /** The log odds of each finding. */
    static float[] of(double[] probabilities) {
        float[] input = new float[probabilities.length];
        for (int index = 0; index < input.length; index++) {
            double probability = Math.clamp(probabilities[index], 1 - SUREST, SUREST);
            input[index] = (float) (GAIN * Math.log(probability / (1 - probability)));
        }
        return input;
    }

    public static FeatureMap appended(FeatureMap features, float[] input) {
        if (input.length == 0) {
            return features;
        }
        int frames = features.frames();
        float[] values = Arrays.copyOf(features.values(), features.values().length + input.length * frames);
        for (int row = 0; row < input.length; row++) {
            int from = features.values().length + row * frames;
            Arrays.fill(values, from, from + frames, input[row]);
        }
        return new FeatureMap(features.channels(), features.rows() + input.length, frames, values);
    }

    /**
     * Gives each example its input. A patient whom the model of findings learned from gets it from the one fold that held
     * them out, so that it is no surer than it will be for a new patient.
     */
    public static List<Example> addTo(List<Example> examples, ModelBundle findings, Parallel parallel) {
        Set<String> learned = findings.card().data().heardAmong(examples);
        Map<List<Member>, List<Example>> byNetworks =
                examples.stream().collect(groupingBy(example -> networksFor(example, findings, learned)));
        var withInput = new IdentityHashMap<Example, Example>();
        byNetworks.forEach((members, own) -> {
            if (members.isEmpty()) {
                own.forEach(example -> withInput.put(
                        example,
                        example.withFindings(
                                new float[findings.model().design().classes().size()])));
            } else {
                findings.model()
                        .with(members)
                        .predict(own, parallel)
                        .forEach(one ->
                                withInput.put(one.example(), one.example().withFindings(of(one.probabilities()))));
            }
        });
        return examples.stream()
                .map(example -> requireNonNull(withInput.get(example)))
                .toList();
    }

    /** None for a patient whom no fold held out, as under another id. */
    private static List<Member> networksFor(Example example, ModelBundle findings, Set<String> learned) {
        return findings.model().members().stream()
                .filter(member -> !learned.contains(example.patient())
                        || requireNonNull(findings.card().networks().get(member.name()))
                                .heldOut(example))
                .toList();
    }
}
