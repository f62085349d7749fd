package org.auscult.learn.network;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDList;
import ai.djl.ndarray.types.Shape;
import ai.djl.nn.AbstractBlock;
import ai.djl.training.ParameterStore;
import ai.djl.util.PairList;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/** Dropout with the network's own random numbers. libtorch's has one generator for all threads. */
final class Dropout extends AbstractBlock {
    private final double rate;
    private final boolean wholeChannels;

    /** @param wholeChannels for images and signals, in which neighbouring values would stand in for a dropped one */
    Dropout(double rate, boolean wholeChannels) {
        this.rate = rate;
        this.wholeChannels = wholeChannels;
    }

    @Override
    protected NDList forwardInternal(
            ParameterStore store, NDList inputs, boolean training, PairList<String, Object> options) {
        if (!training) {
            return inputs;
        }
        NDArray x = inputs.singletonOrThrow();
        if (wholeChannels || x.getShape().dimension() < 4) {
            long[] axes = x.getShape().getShape().clone();
            if (wholeChannels) {
                Arrays.fill(axes, 2, axes.length, 1);
            }
            return new NDList(x.mul(mask(x, new Shape(axes), store)));
        }
        // An image's mask has the layout that a convolution leaves.
        return new NDList(x.mul(mask(x, new Shape(x.size(0), x.size(2), x.size(3), x.size(1)), store)
                .transpose(0, 3, 1, 2)));
    }

    private NDArray mask(NDArray x, Shape shape, ParameterStore store) {
        RandomGenerator random = SeededStore.randomOf(store);
        float kept = (float) (1 / (1 - rate));
        float[] mask = new float[(int) shape.size()];
        for (int i = 0; i < mask.length; i++) {
            mask[i] = random.nextFloat() < rate ? 0 : kept;
        }
        return x.getManager().create(mask, shape);
    }

    @Override
    public Shape[] getOutputShapes(Shape[] inputs) {
        return inputs;
    }
}
