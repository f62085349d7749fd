package org.auscult.learn.model;

import org.auscult.learn.network.Weights;
import org.jspecify.annotations.Nullable;

/**
 * One trained network of an ensemble.
 *
 * @param network its name in the recipe, which several members may share
 * @param scaling of its input, if it learned from other patients than the design's scaling
 */
public record Member(
        String name,
        String network,
        Weights weights,
        @Nullable Scaling scaling) {

    public Member(String name, String network, Weights weights) {
        this(name, network, weights, null);
    }
}
