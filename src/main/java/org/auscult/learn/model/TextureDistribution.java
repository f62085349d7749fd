package org.auscult.learn.model;

import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.auscult.learn.Probabilities;

/** An out-of-distribution detector: a Gaussian fitted to the textures of the training sounds. */
public record TextureDistribution(double[] centre, double[][] whitening) {

    /** Adds variance in every direction, since a few stethoscopes do not cover all variation. */
    private static final double SHRINKAGE = 0.05;

    public static TextureDistribution of(List<double[]> textures) {
        double[] centre = Probabilities.mean(textures);
        RealMatrix covariance = textures.size() < 2
                ? MatrixUtils.createRealIdentityMatrix(centre.length)
                : new Covariance(textures.toArray(double[][]::new)).getCovarianceMatrix();
        for (int i = 0; i < centre.length; i++) {
            covariance.addToEntry(i, i, SHRINKAGE * covariance.getEntry(i, i) + 1e-4);
        }
        return new TextureDistribution(
                centre,
                MatrixUtils.inverse(new CholeskyDecomposition(covariance).getL())
                        .getData());
    }

    /** The texture in uncorrelated standard deviations from the centre. */
    public double[] whitened(double[] texture) {
        return MatrixUtils.createRealMatrix(whitening)
                .operate(new ArrayRealVector(texture).subtract(new ArrayRealVector(centre)))
                .toArray();
    }

    /** The Mahalanobis distance. */
    public double distance(double[] texture) {
        return new ArrayRealVector(whitened(texture), false).getNorm();
    }
}
