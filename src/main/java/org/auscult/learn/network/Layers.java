package org.auscult.learn.network;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDArrays;
import ai.djl.ndarray.NDList;
import ai.djl.ndarray.types.Shape;
import ai.djl.nn.Activation;
import ai.djl.nn.Block;
import ai.djl.nn.Blocks;
import ai.djl.nn.LambdaBlock;
import ai.djl.nn.ParallelBlock;
import ai.djl.nn.Parameter;
import ai.djl.nn.SequentialBlock;
import ai.djl.nn.core.Linear;
import ai.djl.nn.norm.BatchNorm;
import ai.djl.nn.pooling.Pool;
import ai.djl.training.initializer.XavierInitializer;
import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/**
 * The layers from which recipes build their networks. Images are (batch, channel, row, frame), signals are
 * (batch, channel, frame), and sequences are (batch, step, feature). Every network takes an image.
 */
public final class Layers {

    private static final Shape ONE = new Shape(1, 1);

    private Layers() {}

    public static Block stack(Block... layers) {
        return new SequentialBlock().addAll(layers);
    }

    /** Gives each branch the same input, and joins their outputs along the last axis. */
    public static Block joined(Block... branches) {
        return new ParallelBlock(
                outputs -> new NDList(NDArrays.concat(
                        new NDList(
                                outputs.stream().map(NDList::singletonOrThrow).toList()),
                        -1)),
                List.of(branches)) {
            @Override
            public Shape[] getOutputShapes(Shape[] inputs) {
                Shape last = inputs[0];
                long features = 0;
                for (Block branch : branches) {
                    last = branch.getOutputShapes(inputs)[0];
                    features += last.tail();
                }
                return new Shape[] {last.slice(0, last.dimension() - 1).add(features)};
            }
        };
    }

    /** Adds the layers' output to their input. */
    public static Block residual(Block... layers) {
        return combined(stack(layers), NDArray::add);
    }

    public static Block unchanged() {
        return Blocks.identityBlock();
    }

    public static Block imageToSignal() {
        return reshaping(x -> x.reshape(x.size(0), -1, x.size(3)));
    }

    public static Block signalToSequence() {
        return reshaping(x -> x.swapAxes(1, 2));
    }

    /** Reads a vector as a sequence of single values. */
    public static Block vectorToSequence() {
        return reshaping(x -> x.expandDims(2));
    }

    public static Block lastStep() {
        return reshaping(x -> x.get(":, -1"));
    }

    /** Starts from Glorot's weights, as Keras does. DJL's larger ones can switch off all of a narrow dense layer. */
    public static Block glorot(Block layers) {
        layers.setInitializer(
                new XavierInitializer(XavierInitializer.RandomType.UNIFORM, XavierInitializer.FactorType.AVG, 3),
                Parameter.Type.WEIGHT);
        return layers;
    }

    public static Block flatten() {
        return Blocks.batchFlattenBlock();
    }

    public static Block dense(int units) {
        return Linear.builder().setUnits(units).build();
    }

    public static Block relu() {
        return Activation.reluBlock();
    }

    public static Block batchNorm() {
        return BatchNorm.builder().build();
    }

    public static Block dropout(double rate) {
        return new Dropout(rate, false);
    }

    /** Drops whole channels of an image or a signal. */
    public static Block spatialDropout(double rate) {
        return new Dropout(rate, true);
    }

    /** Padded, so that the length stays. */
    public static Block conv1d(int filters, int kernel) {
        return dilatedConv1d(filters, kernel, 1);
    }

    /** Padded, with its taps {@code dilation} frames apart. */
    public static Block dilatedConv1d(int filters, int kernel, int dilation) {
        return stack(
                reshaping(x -> x.expandDims(2)),
                new Convolution(filters, new Shape(1, kernel), ONE, dilation, true, false),
                reshaping(x -> x.squeeze(2)));
    }

    /** For each dilation a residual convolution of a signal, with batch norm and dropout. */
    public static Block dilatedResiduals(int channels, int... dilations) {
        return stack(Arrays.stream(dilations)
                .mapToObj(dilation ->
                        residual(dilatedConv1d(channels, 3, dilation), batchNorm(), relu(), spatialDropout(0.1)))
                .toArray(Block[]::new));
    }

    /** Not padded, so that the image shrinks. */
    public static Block conv2d(int filters, int kernel) {
        return new Convolution(filters, new Shape(kernel, kernel), ONE, 1, false, false);
    }

    public static Block paddedConv2d(int filters, int kernel) {
        return stridedConv2d(filters, kernel, 1, 1);
    }

    public static Block stridedConv2d(int filters, int kernel, int rowStride, int frameStride) {
        return new Convolution(filters, new Shape(kernel, kernel), new Shape(rowStride, frameStride), 1, true, false);
    }

    /** A padded filter for each channel without bias, and then a 1 x 1 convolution with it. */
    public static Block separableConv2d(int channels, int filters, int kernel) {
        return stack(new Convolution(channels, new Shape(kernel, kernel), ONE, 1, true, true), conv2d(filters, 1));
    }

    public static Block maxPool1d(int size) {
        return Pool.maxPool1dBlock(new Shape(size));
    }

    public static Block maxPool2d(int rows, int frames) {
        return Pool.maxPool2dBlock(new Shape(rows, frames));
    }

    /** Pools 2 x 2, and keeps an odd last row or frame. */
    public static Block halveRoundingUp() {
        return Pool.maxPool2dBlock(new Shape(2, 2), new Shape(2, 2), new Shape(0, 0), true);
    }

    /** The mean of each channel of an image or a signal. */
    public static Block globalAverage() {
        return reshaping(x -> x.reshape(x.size(0), x.size(1), -1).mean(new int[] {2}));
    }

    public static Block lstm(int units) {
        return new Recurrent(Recurrent.Cell.LSTM, units, 1);
    }

    public static Block biLstm(int units) {
        return new Recurrent(Recurrent.Cell.LSTM, units, 2);
    }

    public static Block gru(int units) {
        return new Recurrent(Recurrent.Cell.GRU, units, 1);
    }

    public static Block biGru(int units) {
        return new Recurrent(Recurrent.Cell.GRU, units, 2);
    }

    /** Additive attention that reweights a sequence and keeps it. The weights have a mean of 1. */
    public static Block attention(int units) {
        Block scores = stack(
                dense(units),
                Activation.tanhBlock(),
                Linear.builder().setUnits(1).optBias(false).build());
        return combined(scores, (sequence, score) -> {
            // Not a plain number, whose memory DJL frees before the gradient has read it.
            NDArray steps = sequence.getManager().create((float) sequence.size(1));
            return sequence.mul(score.softmax(1).mul(steps));
        });
    }

    /** Additive attention that sums a sequence up in one vector. */
    public static Block attentionSummary(int units) {
        return stack(attention(units), reshaping(x -> x.mean(new int[] {1})));
    }

    /** Combines the input with a branch's output, to a result of the input's shape. */
    private static Block combined(Block branch, BinaryOperator<NDArray> combine) {
        return new ParallelBlock(
                outputs -> new NDList(combine.apply(
                        outputs.getFirst().singletonOrThrow(), outputs.getLast().singletonOrThrow())),
                List.of(unchanged(), branch)) {
            @Override
            public Shape[] getOutputShapes(Shape[] inputs) {
                return inputs;
            }
        };
    }

    private static Block reshaping(UnaryOperator<NDArray> change) {
        return LambdaBlock.singleton(change);
    }
}
