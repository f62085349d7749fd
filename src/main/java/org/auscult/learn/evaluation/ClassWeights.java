package org.auscult.learn.evaluation;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.auscult.learn.data.Classes;
import org.auscult.learn.data.Example;

/** The prior of each class at which a model that takes them as equally likely scores best on a metric. */
public record ClassWeights(Classes classes, double[] weights) {

    /** Accuracy weighs the classes by frequency. The ICBHI score gives half to the normal class, and shares the rest by frequency. */
    public static ClassWeights of(Metric metric, Classes classes, List<Example> examples) {
        double[] weights = new double[classes.size()];
        Arrays.fill(weights, 1);
        if (metric == Metric.ACCURACY || metric == Metric.ICBHI_SCORE) {
            examples.forEach(example -> weights[classes.outcomeOf(example.labels())]++);
        }
        if (metric == Metric.ICBHI_SCORE) {
            classes.normal().ifPresent(normal -> weights[normal] = StatUtils.sum(weights) - weights[normal]);
        }
        return new ClassWeights(classes, weights);
    }

    /** For networks that are not calibrated. Label smoothing caps their odds, which the whole weights would often overrule. */
    public ClassWeights squareRoots() {
        return new ClassWeights(classes, Arrays.stream(weights).map(Math::sqrt).toArray());
    }

    /** What to add to the logits. The class with the largest weight gets 0. */
    public double[] biases() {
        double most = StatUtils.max(weights);
        return Arrays.stream(weights).map(weight -> Math.log(weight / most)).toArray();
    }

    /** With the class that is likeliest at these priors. */
    public Prediction decide(Example example, double[] probabilities) {
        return new Prediction(
                example, probabilities, classes.decide(MathArrays.ebeMultiply(probabilities, weights), new double[0]));
    }
}
