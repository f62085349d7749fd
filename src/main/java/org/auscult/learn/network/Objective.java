package org.auscult.learn.network;

import ai.djl.ndarray.NDArray;
import java.util.List;

/** A loss to minimise. */
@FunctionalInterface
public interface Objective {
    /** The mean loss of a batch, from its logits by sample, step and channel. */
    NDArray of(NDArray logits, List<Sample> samples);
}
