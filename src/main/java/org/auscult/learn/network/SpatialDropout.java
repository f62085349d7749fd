package org.auscult.learn.network;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDList;
import ai.djl.ndarray.types.Shape;
import ai.djl.nn.AbstractBlock;
import ai.djl.nn.norm.Dropout;
import ai.djl.training.ParameterStore;
import ai.djl.util.PairList;

/** Dropout of whole channels, since neighbouring pixels would stand in for a dropped one. */
final class SpatialDropout extends AbstractBlock {

    private final float rate;

    SpatialDropout(float rate) {
        this.rate = rate;
    }

    @Override
    protected NDList forwardInternal(
            ParameterStore store, NDList inputs, boolean training, PairList<String, Object> options) {
        if (!training) {
            return inputs;
        }
        NDArray image = inputs.singletonOrThrow();
        NDArray channels = image.getManager().ones(new Shape(image.size(0), image.size(1), 1, 1));
        return new NDList(image.mul(Dropout.dropout(channels, rate, true).singletonOrThrow()));
    }

    @Override
    public Shape[] getOutputShapes(Shape[] inputs) {
        return inputs;
    }
}
