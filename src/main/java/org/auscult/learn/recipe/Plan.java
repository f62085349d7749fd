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
public record Plan(
        FrontEnd frontEnd, Augmentation augmentation, Pretraining pretraining, List<Network> members, Balance balance) {
    /** How much each class weighs where a recording has exactly one. */
    public enum Balance {
        EQUAL,
        /** By its number of recordings, which suits plain accuracy and no clinic. */
        AS_RECORDED,
        /** A class is learned only against the others that were recorded with the same device. */
        WITHIN_DEVICE
    }

    /** What is trained before the members, which build on it. */
    public sealed interface Pretraining {

        record None() implements Pretraining {}

        /** Networks of their own, which the member joins without their last layers. */
        record Branches(List<Network> networks) implements Pretraining {}

        /** A {@link org.auscult.learn.network.Denoiser} that stands before the member's own layers. */
        record Denoising(Augmentation noise) implements Pretraining {}

        /** The starter model of lung findings, whose answer the members get beside their features. */
        record Findings() implements Pretraining {}
    }

    public Plan(FrontEnd frontEnd, Augmentation augmentation, List<Network> members) {
        this(frontEnd, augmentation, new Pretraining.None(), members, Balance.EQUAL);
    }

    public Plan after(Pretraining first) {
        return new Plan(frontEnd, augmentation, first, members, balance);
    }

    public Plan with(Balance other) {
        return new Plan(frontEnd, augmentation, pretraining, members, other);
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
