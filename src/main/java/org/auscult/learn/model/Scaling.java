package org.auscult.learn.model;

import java.util.List;
import org.auscult.sound.feature.FeatureMap;

/** The mean and standard deviation of each row of each channel in the training part. */
public record Scaling(float[] means, float[] deviations) {

    /** A row that never changed in training must not be amplified without limit. */
    private static final double SMALLEST_DEVIATION = 1e-2;

    public static Scaling of(List<FeatureMap> maps) {
        int frames = maps.getFirst().frames();
        float[] means = new float[maps.getFirst().values().length / frames];
        float[] deviations = new float[means.length];
        double count = (double) frames * maps.size();
        for (int row = 0; row < means.length; row++) {
            double sum = 0;
            double squares = 0;
            for (FeatureMap map : maps) {
                for (int i = row * frames; i < (row + 1) * frames; i++) {
                    sum += map.values()[i];
                    squares += (double) map.values()[i] * map.values()[i];
                }
            }
            means[row] = (float) (sum / count);
            deviations[row] =
                    (float) Math.max(SMALLEST_DEVIATION, Math.sqrt(Math.max(0, squares - sum * sum / count) / count));
        }
        return new Scaling(means, deviations);
    }

    public FeatureMap applyTo(FeatureMap map) {
        float[] values = map.values().clone();
        for (int row = 0; row < means.length; row++) {
            for (int i = row * map.frames(); i < (row + 1) * map.frames(); i++) {
                values[i] = (values[i] - means[row]) / deviations[row];
            }
        }
        return map.withValues(values);
    }
}
