package org.auscult.learn.network;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDList;
import ai.djl.ndarray.types.Shape;
import ai.djl.nn.AbstractBlock;
import ai.djl.nn.Parameter;
import ai.djl.training.ParameterStore;
import ai.djl.training.initializer.UniformInitializer;
import ai.djl.util.PairList;
import java.util.List;

/** An LSTM or GRU over a sequence. DJL's own blocks pass their weights in the wrong order when bidirectional. */
final class Recurrent extends AbstractBlock {

    enum Cell {
        LSTM(4),
        GRU(3);

        private final int gates;

        Cell(int gates) {
            this.gates = gates;
        }
    }

    private final Cell cell;
    private final int units;
    private final int directions;

    Recurrent(Cell cell, int units, int directions) {
        this.cell = cell;
        this.units = units;
        this.directions = directions;
        for (int direction = 0; direction < directions; direction++) {
            for (String name : List.of("inputWeight", "stateWeight", "inputBias", "stateBias")) {
                addParameter(Parameter.builder()
                        .setName(name + direction)
                        .setType(Parameter.Type.OTHER)
                        .optInitializer(new UniformInitializer((float) (1 / Math.sqrt(units))))
                        .build());
            }
        }
    }

    @Override
    protected void prepare(Shape[] inputs) {
        long rows = (long) cell.gates * units;
        List<Shape> shapes =
                List.of(new Shape(rows, inputs[0].tail()), new Shape(rows, units), new Shape(rows), new Shape(rows));
        List<Parameter> all = getDirectParameters().values();
        for (int i = 0; i < all.size(); i++) {
            all.get(i).setShape(shapes.get(i % shapes.size()));
        }
    }

    @Override
    protected NDList forwardInternal(
            ParameterStore store, NDList inputs, boolean training, PairList<String, Object> options) {
        NDArray x = inputs.singletonOrThrow();
        NDList weights = new NDList(getDirectParameters().values().stream()
                .map(parameter -> store.getValue(parameter, x.getDevice(), training))
                .toList());

        NDArray state = x.getManager().zeros(new Shape(directions, x.size(0), units));
        boolean both = directions == 2;
        // With biases, one layer, no dropout, batch first.
        NDList outputs = switch (cell) {
            case LSTM ->
                x.getNDArrayInternal().lstm(x, new NDList(state, state), weights, true, 1, 0, training, both, true);
            case GRU -> x.getNDArrayInternal().gru(x, state, weights, true, 1, 0, training, both, true);
        };
        return new NDList(outputs.head());
    }

    @Override
    public Shape[] getOutputShapes(Shape[] inputs) {
        return new Shape[] {new Shape(inputs[0].get(0), inputs[0].get(1), (long) directions * units)};
    }
}
