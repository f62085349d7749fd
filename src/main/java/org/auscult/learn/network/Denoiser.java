package org.auscult.learn.network;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDList;
import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.types.DataType;
import ai.djl.ndarray.types.Shape;
import ai.djl.nn.AbstractBlock;
import ai.djl.nn.Activation;
import ai.djl.nn.Block;
import ai.djl.nn.Parameter;
import ai.djl.training.ParameterStore;
import ai.djl.training.tracker.Tracker;
import ai.djl.util.PairList;
import java.util.List;
import org.auscult.sound.feature.FeatureMap;

/**
 * A stacked denoising autoencoder (Lella and Pja) that cleans each frame of an image's first channel, and passes the
 * other channels on. Encoders are sigmoid and decoders linear.
 */
public final class Denoiser extends AbstractBlock {

    private static final int BATCH = 4;
    private static final double WEIGHT_DECAY = 0.002;
    private static final float LEARNING_RATE = 0.005f;

    private final Block outerEncoder;
    private final Block innerEncoder;
    private final Block innerDecoder;
    private final Block outerDecoder;

    public Denoiser(int rows) {
        outerEncoder = addChildBlock("outerEncoder", encoder(rows * 3 / 4));
        innerEncoder = addChildBlock("innerEncoder", encoder(rows / 2));
        innerDecoder = addChildBlock("innerDecoder", Layers.dense(rows * 3 / 4));
        outerDecoder = addChildBlock("outerDecoder", Layers.dense(rows));
    }

    /** Trains the outer pair of layers, then the inner pair on its codes, then all four together. */
    public static Weights train(List<FeatureMap> noisy, List<FeatureMap> clean, int stepsPerStage) {
        Denoiser layers = new Denoiser(clean.getFirst().rows());
        try (Net net = Net.forTraining(() -> layers, clean.getFirst())) {
            for (Stage stage : layers.stages()) {
                GradientDescent descent =
                        GradientDescent.adam(stage.parameters(), Tracker.fixed(LEARNING_RATE), WEIGHT_DECAY);
                for (int step = 0; step < stepsPerStage; step++) {
                    int from = step * BATCH % clean.size();
                    int to = Math.min(clean.size(), from + BATCH);
                    try (NDManager scope = net.newScope()) {
                        descent.step(() -> stage.loss(
                                frames(Torch.batch(scope, noisy.subList(from, to))),
                                frames(Torch.batch(scope, clean.subList(from, to)))));
                    }
                }
            }
            return net.weights();
        }
    }

    private record Stage(List<Block> fixed, List<Block> trained) {

        NDArray loss(NDArray noisy, NDArray clean) {
            NDArray restored = through(trained, through(fixed, noisy).stopGradient());
            return restored.sub(through(fixed, clean).stopGradient()).square().mean();
        }

        List<Parameter> parameters() {
            return trained.stream()
                    .flatMap(layer -> layer.getParameters().values().stream())
                    .toList();
        }
    }

    private List<Stage> stages() {
        return List.of(
                new Stage(List.of(), List.of(outerEncoder, outerDecoder)),
                new Stage(List.of(outerEncoder), List.of(innerEncoder, innerDecoder)),
                new Stage(List.of(), getChildren().values()));
    }

    @Override
    protected NDList forwardInternal(
            ParameterStore store, NDList inputs, boolean training, PairList<String, Object> options) {
        NDArray image = inputs.singletonOrThrow();
        NDArray cleaned =
                through(getChildren().values(), frames(image)).swapAxes(1, 2).expandDims(1);
        return new NDList(image.size(1) == 1 ? cleaned : cleaned.concat(image.get(":, 1:"), 1));
    }

    @Override
    protected void initializeChildBlocks(NDManager manager, DataType type, Shape... inputs) {
        Shape[] shape = {new Shape(1, inputs[0].get(2))};
        for (Block layer : getChildren().values()) {
            layer.initialize(manager, type, shape);
            shape = layer.getOutputShapes(shape);
        }
    }

    @Override
    public Shape[] getOutputShapes(Shape[] inputs) {
        return inputs;
    }

    private static NDArray frames(NDArray image) {
        return image.get(":, 0").swapAxes(1, 2);
    }

    private static NDArray through(List<Block> layers, NDArray frames) {
        ParameterStore store = new ParameterStore(frames.getManager(), false);
        NDList values = new NDList(frames);
        for (Block layer : layers) {
            values = layer.forward(store, values, false);
        }
        return values.singletonOrThrow();
    }

    private static Block encoder(int units) {
        return Layers.stack(Layers.dense(units), Activation.sigmoidBlock());
    }
}
