package org.auscult.learn.model;

import ai.djl.nn.Block;
import java.util.List;
import java.util.function.Supplier;
import org.auscult.learn.data.Classes;
import org.auscult.learn.data.Target;
import org.auscult.learn.network.Net;
import org.auscult.learn.network.TensorShape;
import org.auscult.learn.output.Output;
import org.auscult.learn.recipe.FrontEnd;
import org.auscult.learn.recipe.Network;
import org.auscult.learn.recipe.Plan;
import org.auscult.learn.recipe.Recipe;
import org.auscult.learn.recipe.Size;
import org.auscult.sound.decode.Preprocessing;
import org.auscult.sound.feature.Extractor;
import org.auscult.sound.feature.FeatureMap;
import org.jspecify.annotations.Nullable;

/**
 * A model's architecture and input pipeline: all that it takes to build its networks and to feed them.
 *
 * @param findings how many values of a {@link FindingsInput} they get; absent if none
 */
public record Design(
        String recipe,
        String variant,
        double width,
        Classes classes,
        FrontEnd frontEnd,
        Scaling scaling,
        Preprocessing preprocessing,
        @Nullable Integer findings) {
    public Output output() {
        return classes.target() != Target.DIAGNOSIS
                ? Output.of(classes)
                : switch (plan().balance()) {
                    case EQUAL -> Output.of(classes);
                    case AS_RECORDED -> Output.asRecorded(classes);
                    case WITHIN_DEVICE -> Output.withinDevice(classes);
                };
    }

    /** An input of the networks' shape. */
    public FeatureMap blank() {
        return FindingsInput.appended(frontEnd.blank(), new float[findings == null ? 0 : findings]);
    }

    public Plan plan() {
        return Recipe.plan(recipe, variant);
    }

    /** From a segment to a network's input. */
    public Extractor extractor() {
        Extractor unscaled = frontEnd.extractor();
        return segment -> scaling.applyTo(unscaled.extract(segment));
    }

    public Design withClasses(Classes others) {
        return new Design(recipe, variant, width, others, frontEnd, scaling, preprocessing, findings);
    }

    public Design withPreprocessing(Preprocessing other) {
        return new Design(recipe, variant, width, classes, frontEnd, scaling, other, findings);
    }

    public Network network(String name) {
        return plan().networks().stream()
                .filter(candidate -> candidate.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(recipe + " has no network '" + name + "'"));
    }

    List<TensorShape> tensors(String networkName) {
        try (Net net = Net.forInference(layers(networkName), blank())) {
            return net.tensors();
        }
    }

    public Supplier<Block> layers(String networkName) {
        return layers(networkName, blank());
    }

    /** @param input the {@link #blank} one, which takes milliseconds to compute */
    Supplier<Block> layers(String networkName, FeatureMap input) {
        Plan plan = plan();
        Network network = network(networkName);
        Size size = new Size(width, output().channels());
        return () -> plan.layers(network, size, input);
    }
}
