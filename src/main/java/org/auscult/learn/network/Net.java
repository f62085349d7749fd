package org.auscult.learn.network;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDList;
import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.index.NDIndex;
import ai.djl.ndarray.types.DataType;
import ai.djl.ndarray.types.Shape;
import ai.djl.nn.Block;
import ai.djl.nn.Parameter;
import ai.djl.training.ParameterStore;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.auscult.sound.feature.FeatureMap;

/** A network with its weights in native memory. Threads may share one as long as nobody changes the weights. */
public final class Net implements AutoCloseable {

    private final NDManager memory = Torch.engine().newBaseManager();
    private final Block block;

    private Net(Supplier<Block> layers, FeatureMap input, boolean frozen) {
        block = layers.get();
        if (frozen) {
            block.freezeParameters(true);
        }
        block.initialize(memory, DataType.FLOAT32, new Shape(1, input.channels(), input.rows(), input.frames()));
    }

    /** With random weights that take gradients, for inputs shaped like the one given. */
    public static Net forTraining(Supplier<Block> layers, FeatureMap input) {
        return new Net(layers, input, false);
    }

    /** Without gradients, so that no thread records a graph during inference. */
    public static Net forInference(Supplier<Block> layers, FeatureMap input) {
        return new Net(layers, input, true);
    }

    public Weights weights() {
        return new Weights(parameters().stream()
                .map(parameter -> parameter.getArray().toFloatArray())
                .toList());
    }

    /** In the order of {@link #weights}. */
    public List<TensorShape> tensors() {
        List<TensorShape> tensors = new ArrayList<>();
        int number = 0;
        for (Block layer : layersWithWeights(block).toList()) {
            number++;
            for (Parameter parameter : layer.getDirectParameters().values()) {
                tensors.add(new TensorShape(
                        number + "." + parameter.getName(),
                        Arrays.stream(parameter.getArray().getShape().getShape())
                                .boxed()
                                .toList()));
            }
        }
        return tensors;
    }

    private static Stream<Block> layersWithWeights(Block block) {
        return Stream.concat(
                Stream.of(block).filter(own -> !own.getDirectParameters().isEmpty()),
                block.getChildren().values().stream().flatMap(Net::layersWithWeights));
    }

    public void load(Weights weights) {
        if (weights.tensors().size() != parameters().size()) {
            throw new IllegalArgumentException("the weights belong to another network");
        }
        loadFirstLayers(weights);
    }

    /** Sets as many tensors as are given, and leaves the later ones. */
    public void loadFirstLayers(Weights weights) {
        List<Parameter> parameters = parameters();
        for (int i = 0; i < weights.tensors().size(); i++) {
            NDArray tensor = parameters.get(i).getArray();
            if (tensor.size() != weights.tensors().get(i).length) {
                throw new IllegalArgumentException("the weights belong to a network of another size");
            }
            try (NDManager scope = newScope()) {
                Torch.stopRecording();
                tensor.set(new NDIndex(":"), scope.create(weights.tensors().get(i), tensor.getShape()));
            }
        }
    }

    /** Logits by input, step and class. A network that judges its input as a whole has one step. */
    public float[][][] logits(List<FeatureMap> inputs) {
        try (NDManager scope = newScope()) {
            // For a single input libtorch tries NNPACK, which warns at every call on some processors.
            NDArray output =
                    forward(scope, inputs.size() == 1 ? List.of(inputs.getFirst(), inputs.getFirst()) : inputs);
            float[] values = output.toFloatArray();
            float[][][] logits = new float[inputs.size()][(int) output.size(1)][(int) output.size(2)];
            int next = 0;
            for (float[][] steps : logits) {
                for (float[] step : steps) {
                    System.arraycopy(values, next, step, 0, step.length);
                    next += step.length;
                }
            }
            return logits;
        }
    }

    NDArray forward(NDManager scope, List<FeatureMap> inputs) {
        return forward(scope, inputs, new ParameterStore(scope, false), false);
    }

    NDArray forwardInTraining(NDManager scope, List<FeatureMap> inputs, RandomGenerator random) {
        return forward(scope, inputs, new SeededStore(scope, random), true);
    }

    private NDArray forward(NDManager scope, List<FeatureMap> inputs, ParameterStore store, boolean training) {
        NDArray output = block.forward(store, new NDList(Torch.batch(scope, inputs)), training)
                .singletonOrThrow();
        return output.reshape(inputs.size(), -1, output.getShape().tail());
    }

    NDManager newScope() {
        return memory.newSubManager();
    }

    List<Parameter> parameters() {
        return block.getParameters().values();
    }

    @Override
    public void close() {
        memory.close();
    }
}
