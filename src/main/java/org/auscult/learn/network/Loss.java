package org.auscult.learn.network;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import ai.djl.nn.Activation;
import java.util.List;

/** The losses of classes and of findings. */
public enum Loss implements Objective {
    /** Cross-entropy over classes that exclude each other. */
    ONE_CLASS,
    /** Binary cross-entropy for each finding: of the segment, and also of each step where labels have times. */
    ANY_FINDINGS;

    /** A finding fills few steps, so the mean loss of the steps is small beside that of the segment. */
    private static final float STEP_WEIGHT = 4;

    /** Keeps a network from growing certain of its few patients, which would also drown the validation loss. */
    private static final float SMOOTHING = 0.1f;

    @Override
    public NDArray of(NDArray logits, List<Sample> samples) {
        NDManager scope = logits.getManager();
        NDArray answers = scope.create(samples.stream().map(Sample::answer).toArray(float[][]::new));
        // A smooth maximum: one clear wheeze is enough, and every step still gets a gradient.
        NDArray whole = logits.mul(logits.softmax(1)).sum(new int[] {1});
        NDArray losses = this == ONE_CLASS
                ? whole.logSoftmax(1)
                        .mul(answers.mul(1 - SMOOTHING).add(SMOOTHING / whole.size(1)))
                        .sum(new int[] {1})
                        .neg()
                : binary(whole, answers).mean(new int[] {1});
        if (this == ANY_FINDINGS && logits.size(1) > 1) {
            losses = losses.add(ofSteps(logits, samples));
        }
        return losses.mean();
    }

    /** Without times, only the absence of a finding says anything about each step. */
    private static NDArray ofSteps(NDArray logits, List<Sample> samples) {
        int steps = (int) logits.size(1);
        float[] answers = new float[(int) logits.size()];
        float[] known = new float[answers.length];
        int next = 0;
        for (Sample sample : samples) {
            float[][] timed = sample.timedAnswer();
            for (int step = 0; step < steps; step++) {
                for (int finding = 0; finding < sample.answer().length; finding++, next++) {
                    answers[next] = timed == null ? 0 : timed[(2 * step + 1) * timed.length / (2 * steps)][finding];
                    known[next] = timed == null ? STEP_WEIGHT * (1 - sample.answer()[finding]) : STEP_WEIGHT;
                }
            }
        }
        NDManager scope = logits.getManager();
        return binary(logits, scope.create(answers, logits.getShape()))
                .mul(scope.create(known, logits.getShape()))
                .reshape(samples.size(), -1)
                .mean(new int[] {1});
    }

    private static NDArray binary(NDArray logits, NDArray answers) {
        return Activation.softPlus(logits).sub(logits.mul(answers));
    }
}
