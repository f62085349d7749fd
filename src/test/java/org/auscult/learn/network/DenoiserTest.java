package org.auscult.learn.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.auscult.sound.feature.FeatureMap;
import org.junit.jupiter.api.Test;

class DenoiserTest {

    private static final int ROWS = 32;
    private static final int FRAMES = 40;

    @Test
    void removesMostNoiseFromAnImageThatItHasNotSeenAndLeavesOtherChannels() {
        Torch.seed(1);
        Weights weights = Denoiser.train(images(0, 32, 0.5), images(0, 32, 0), 300);
        FeatureMap noisy = images(32, 33, 0.5).getFirst();
        FeatureMap clean = images(32, 33, 0).getFirst();

        try (Net net = Net.forInference(() -> Layers.stack(new Denoiser(ROWS), Layers.flatten()), noisy)) {
            net.load(weights);
            float[] cleaned = net.logits(List.of(noisy))[0][0];

            assertThat(squaredError(cleaned, clean.values(), 0))
                    .isLessThan(squaredError(noisy.values(), clean.values(), 0) / 3);
            assertThat(squaredError(cleaned, noisy.values(), 1)).isZero();
        }
    }

    private static List<FeatureMap> images(int from, int to, double noise) {
        return IntStream.range(from, to)
                .mapToObj(image -> {
                    var random = new SplittableRandom(image);
                    float[] values = new float[2 * ROWS * FRAMES];
                    for (int i = 0; i < values.length; i++) {
                        double phase = 0.3 * Math.floorDiv(i, FRAMES) + i % FRAMES + image;
                        values[i] = (float) (Math.sin(phase) + noise * random.nextGaussian());
                    }
                    return new FeatureMap(2, ROWS, FRAMES, values);
                })
                .toList();
    }

    private static double squaredError(float[] a, float[] b, int channel) {
        return IntStream.range(channel * ROWS * FRAMES, (channel + 1) * ROWS * FRAMES)
                .mapToDouble(i -> Math.pow(a[i] - b[i], 2))
                .sum();
    }
}
