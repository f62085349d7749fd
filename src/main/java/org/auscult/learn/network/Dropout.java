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
        long[] axes = x.getShape().getShape().clone();
        if (wholeChannels) {
            Arrays.fill(axes, 2, axes.length, 1);
        }
        Shape shape = new Shape(axes);
        return new NDList(x.mul(x.getManager().create(mask((int) shape.size(), SeededStore.randomOf(store)), shape)));
    }

    private float[] mask(int size, RandomGenerator random) {
        float kept = (float) (1 / (1 - rate));
        float[] mask = new float[size];
        for (int i = 0; i < size; i++) {
            mask[i] = random.nextFloat() < rate ? 0 : kept;
        }
        return mask;
    }

    @Override
    public Shape[] getOutputShapes(Shape[] inputs) {
        return inputs;
    }
}
