package org.auscult.learn.model;

import org.auscult.learn.network.Weights;

/**
 * One trained network of an ensemble.
 *
 * @param network its name in the recipe, which several members may share
 */
public record Member(String name, String network, Weights weights) {}
