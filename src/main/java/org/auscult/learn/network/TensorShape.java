package org.auscult.learn.network;

import java.util.List;

/**
 * One tensor of a network.
 *
 * @param name the number of its layer among those that have weights, and its role there, such as {@code 3.bias}
 */
public record TensorShape(String name, List<Long> shape) {
    public TensorShape {
        shape = List.copyOf(shape);
    }

    public long size() {
        return shape.stream().reduce(1L, (a, b) -> a * b);
    }
}
