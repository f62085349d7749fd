package org.auscult.learn.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.types.Shape;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.auscult.sound.feature.FeatureMap;
import org.junit.jupiter.api.Test;

class ConvolutionTest {

    @Test
    void sumsExactlyItsOwnChannelsWhateverFreedMemoryHolds() {
        FeatureMap ones = new FeatureMap(1, 24, 157, filled(24 * 157, 1));
        try (Net net = Net.forInference(
                () -> Layers.stack(Layers.imageToSignal(), Layers.conv1d(20, 3), Layers.globalAverage()), ones)) {
            net.load(new Weights(List.of(filled(20 * 24 * 3, 1), filled(20, 0.5f))));
            for (int round = 0; round < 100; round++) {
                try (NDManager scope = net.newScope()) {
                    for (int size = 1; size < 6; size++) {
                        scope.full(new Shape(32L * 157 * 16 * size), Float.NaN);
                    }
                }
                // The first and the last frame lack one neighbour.
                assertThat(net.logits(Collections.nCopies(32, ones))[31][0])
                        .containsExactly(filled(20, 24 * (3 - 2f / 157) + 0.5f), within(1e-3f));
            }
        }
    }

    private static float[] filled(int length, float value) {
        float[] values = new float[length];
        Arrays.fill(values, value);
        return values;
    }
}
