package org.auscult.learn.recipe;

import ai.djl.nn.Block;
import java.util.List;
import java.util.stream.Stream;
import org.auscult.learn.network.Denoiser;
import org.auscult.learn.network.Layers;
import org.auscult.sound.augment.Augmentation;
import org.auscult.sound.feature.FeatureMap;

/**
 * The features, augmentation and networks of one variant of a recipe.
 *
 * @param members the networks whose probabilities are averaged
 */
public record Plan(FrontEnd frontEnd, Augmentation augmentation, Pretraining pretraining, List<Network> members) {

    /** What is trained first, to give the members their first layers. */
    public sealed interface Pretraining {

        record None() implements Pretraining {}

        /** Networks of their own, which the member joins without their last layers. */
        record Branches(List<Network> networks) implements Pretraining {}

        /** A {@link org.auscult.learn.network.Denoiser} that stands before the member's own layers. */
        record Denoising(Augmentation noise) implements Pretraining {}
    }

    public Plan(FrontEnd frontEnd, Augmentation augmentation, List<Network> members) {
        this(frontEnd, augmentation, new Pretraining.None(), members);
    }

    /** The branches, if there are any, and then the members. */
    public List<Network> networks() {
        return pretraining instanceof Pretraining.Branches(List<Network> branches)
                ? Stream.concat(branches.stream(), members.stream()).toList()
                : members;
    }

    /** All that a member consists of, its denoiser included. */
    public Block layers(Network network, Size size, FeatureMap input) {
        Block own = network.layers().apply(size);
        return pretraining instanceof Pretraining.Denoising ? Layers.stack(new Denoiser(input.rows()), own) : own;
    }
}
