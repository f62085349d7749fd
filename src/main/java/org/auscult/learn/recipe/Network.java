package org.auscult.learn.recipe;

import ai.djl.nn.Block;
import java.util.function.Function;
import org.auscult.learn.network.Net;
import org.auscult.learn.network.Schedule;

/** A network's layers, from a feature image to logits, and how it is trained by default. */
public record Network(String name, Function<Size, Block> layers, Schedule schedule) {

    /** Batch-norm statistics count, as in the papers' tables. */
    public int parameters(Size size, FrontEnd frontEnd) {
        try (Net net = Net.forInference(() -> layers.apply(size), frontEnd.blank())) {
            return net.weights().count();
        }
    }
}
