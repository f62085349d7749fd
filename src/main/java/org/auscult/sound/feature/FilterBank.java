package org.auscult.sound.feature;

import java.util.Arrays;

/** A linear map from one frame to another. Each row keeps only the range where it is not zero. */
final class FilterBank {

    /** The weight of an input in an output. */
    interface Response {
        double of(int output, int input);
    }

    private final int[] starts;
    private final float[][] weights;

    FilterBank(int outputs, int inputs, Response response) {
        starts = new int[outputs];
        weights = new float[outputs][];
        float[] row = new float[inputs];
        for (int output = 0; output < outputs; output++) {
            int start = inputs;
            int end = 0;
            for (int input = 0; input < inputs; input++) {
                row[input] = (float) response.of(output, input);
                if (row[input] != 0) {
                    start = Math.min(start, input);
                    end = input + 1;
                }
            }
            starts[output] = Math.min(start, end);
            weights[output] = Arrays.copyOfRange(row, starts[output], end);
        }
    }

    /** The first rows of the orthonormal DCT-II. */
    static FilterBank cosines(int outputs, int inputs) {
        return new FilterBank(
                outputs,
                inputs,
                (k, n) -> Math.sqrt((k == 0 ? 1.0 : 2.0) / inputs) * Math.cos(Math.PI * k * (n + 0.5) / inputs));
    }

    float[] apply(float[] frame) {
        float[] result = new float[weights.length];
        for (int output = 0; output < result.length; output++) {
            float[] row = weights[output];
            int start = starts[output];
            float sum = 0;
            for (int i = 0; i < row.length; i++) {
                sum += row[i] * frame[start + i];
            }
            result[output] = sum;
        }
        return result;
    }

    float[][] applyToEach(float[][] frames) {
        return Arrays.stream(frames).map(this::apply).toArray(float[][]::new);
    }
}
