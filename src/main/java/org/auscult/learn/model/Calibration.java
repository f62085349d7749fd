package org.auscult.learn.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.auscult.learn.Probabilities;
import org.auscult.learn.data.Classes;
import org.auscult.learn.output.Frames;
import org.auscult.learn.output.Marks;
import org.auscult.learn.output.Output;

/**
 * The map from logits to probabilities and decisions, as fitted on validation patients. Each member is calibrated before the
 * vote, so the vote stays the plain mean of what the members show.
 *
 * @param thresholds the probability from which each finding counts as present
 * @param eventThresholds for each class, the probability from which a step belongs to an event of it (with breaths, that an event must reach), or from which a
 *     murmur's timing is named
 */
public record Calibration(double[] scales, double[] biases, double[] thresholds, double[] eventThresholds) {
    /** A threshold that no probability reaches. */
    public static final double NEVER = 2;

    public Opinion interpret(Classes classes, Logits raw) {
        Output output = Output.of(classes);
        Map<String, double[]> members = members(output, raw);
        double[] vote = Probabilities.mean(List.copyOf(members.values()));
        int outcome = classes.decide(vote, thresholds);
        List<double[]> steps = raw.timeline().stream()
                .map(logits -> probabilities(output, logits))
                .toList();
        Marks marks = output.marks(new Frames(raw.timeline(), steps, raw.step()), outcome, eventThresholds);

        double[] relevance = IntStream.range(0, steps.size())
                .mapToDouble(
                        at -> output.relevance(steps.get(at), raw.timeline().get(at), outcome))
                .toArray();
        return new Opinion(vote, members, outcome, raw.step(), marks, relevance, thresholds);
    }

    /** The recording's probabilities alone. */
    public double[] vote(Classes classes, Logits raw) {
        return Probabilities.mean(List.copyOf(members(Output.of(classes), raw).values()));
    }

    private Map<String, double[]> members(Output output, Logits raw) {
        Map<String, double[]> members = new LinkedHashMap<>();
        raw.members().forEach((name, logits) -> members.put(name, probabilities(output, logits)));
        return members;
    }

    private double[] probabilities(Output output, double[] logits) {
        return output.probabilities(IntStream.range(0, output.classes().size())
                .mapToDouble(i -> scales[i] * logits[i] + biases[i])
                .toArray());
    }
}
