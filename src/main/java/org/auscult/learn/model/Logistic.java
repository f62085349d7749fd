package org.auscult.learn.model;

import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.auscult.learn.Probabilities;

/** Logistic regression. */
public record Logistic(double[] weights, double bias) {

    private static final int STEPS = 100;

    /** Newton's method, damped so that separable data cannot make it overshoot. */
    public static Logistic fit(List<double[]> inputs, double[] answers, double ridge) {
        int size = inputs.getFirst().length;
        RealVector fitted = new ArrayRealVector(size + 1);
        for (int step = 0; step < STEPS; step++) {
            RealVector gradient = fitted.mapMultiply(ridge);
            RealMatrix curvature =
                    MatrixUtils.createRealIdentityMatrix(size + 1).scalarMultiply(ridge);
            for (int i = 0; i < answers.length; i++) {
                RealVector input = new ArrayRealVector(inputs.get(i)).append(1);
                double probability = Probabilities.sigmoid(fitted.dotProduct(input));
                gradient = gradient.add(input.mapMultiply(probability - answers[i]));
                curvature =
                        curvature.add(input.outerProduct(input.mapMultiply(probability * (1 - probability) + 0.01)));
            }
            fitted = fitted.subtract(new LUDecomposition(curvature).getSolver().solve(gradient));
        }
        return new Logistic(fitted.getSubVector(0, size).toArray(), fitted.getEntry(size));
    }

    public double logit(double[] input) {
        return new ArrayRealVector(weights, false).dotProduct(new ArrayRealVector(input, false)) + bias;
    }
}
