package org.auscult.learn.network;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDList;
import ai.djl.ndarray.types.Shape;
import ai.djl.nn.AbstractBlock;
import ai.djl.nn.Parameter;
import ai.djl.nn.convolutional.Conv2d;
import ai.djl.training.ParameterStore;
import ai.djl.util.PairList;
import org.jspecify.annotations.Nullable;

/**
 * A convolution of an image. libtorch works on blocks of 16 channels, and on AVX-512 it can leave the rest
 * of a partly used block unset, which now and then turns a result into NaN. So channels are filled up with zeros here.
 */
final class Convolution extends AbstractBlock {

    private static final int BLOCK = 16;

    /** Up to this many input channels, libtorch does not use blocks. */
    private static final int UNBLOCKED_CHANNELS = 3;

    private final int filters;
    private final Shape kernel;
    private final Shape stride;
    private final int frameDilation;
    private final Shape padding;
    private final Parameter weight;
    private final @Nullable Parameter bias;

    /** @param depthwise one filter for each channel, without bias */
    Convolution(int filters, Shape kernel, Shape stride, int frameDilation, boolean padded, boolean depthwise) {
        this.filters = filters;
        this.kernel = kernel;
        this.stride = stride;
        this.frameDilation = frameDilation;
        this.padding = padded ? new Shape(kernel.get(0) / 2, kernel.get(1) / 2 * frameDilation) : new Shape(0, 0);
        this.weight = addParameter(Parameter.builder()
                .setName("weight")
                .setType(Parameter.Type.WEIGHT)
                .build());
        this.bias = depthwise
                ? null
                : addParameter(Parameter.builder()
                        .setName("bias")
                        .setType(Parameter.Type.BIAS)
                        .build());
    }

    @Override
    protected void prepare(Shape[] inputs) {
        weight.setShape(new Shape(filters, bias == null ? 1 : inputs[0].get(1)).addAll(kernel));
        if (bias != null) {
            bias.setShape(new Shape(filters));
        }
    }

    @Override
    protected NDList forwardInternal(
            ParameterStore store, NDList inputs, boolean training, PairList<String, Object> options) {
        NDArray x = inputs.singletonOrThrow();
        NDArray kernels = filled(x, store.getValue(weight, x.getDevice(), training), 0);
        NDArray biases = bias == null ? null : filled(x, store.getValue(bias, x.getDevice(), training), 0);
        if (bias == null) {
            x = filled(x, x, 1);
        } else if (x.size(1) > UNBLOCKED_CHANNELS) {
            x = filled(x, x, 1);
            kernels = filled(x, kernels, 1);
        }
        int groups = bias == null ? (int) x.size(1) : 1;
        NDArray y = Conv2d.conv2d(
                        kernel.get(0) > 1 ? channelsLast(x) : x, kernels, biases, stride, padding, dilation(), groups)
                .singletonOrThrow();
        return new NDList(y.size(1) == filters ? y : y.get(":, :{}", filters));
    }

    @Override
    public Shape[] getOutputShapes(Shape[] inputs) {
        return new Shape[] {new Shape(inputs[0].get(0), filters, outputs(inputs[0], 0), outputs(inputs[0], 1))};
    }

    /** The same values with each pixel's channels side by side in memory, where libtorch convolves and pools faster. */
    private static NDArray channelsLast(NDArray image) {
        NDArray byPixel = image.transpose(0, 2, 3, 1);
        return byPixel.flatten().reshape(byPixel.getShape()).transpose(0, 3, 1, 2);
    }

    /** Dilating a 1 x 1 kernel changes nothing, but keeps libtorch from trying NNPACK, which warns at every call. */
    private Shape dilation() {
        return kernel.size() == 1 ? new Shape(1, 2) : new Shape(1, frameDilation);
    }

    private long outputs(Shape input, int axis) {
        long reach = 1 + (kernel.get(axis) - 1) * dilation().get(axis);
        return (input.get(2 + axis) + 2 * padding.get(axis) - reach) / stride.get(axis) + 1;
    }

    /** The result lives in the input's scope, and not as long as the weights do. */
    private static NDArray filled(NDArray input, NDArray array, int axis) {
        long[] missing = array.getShape().getShape().clone();
        missing[axis] = Math.floorMod(-missing[axis], BLOCK);
        if (missing[axis] == 0) {
            return array;
        }
        NDArray filled = array.concat(input.getManager().zeros(new Shape(missing)), axis);
        filled.attach(input.getManager());
        return filled;
    }
}
