package org.auscult.learn.recipe;

/**
 * How large a network is built.
 *
 * @param width the factor on every layer's units or filters; 1 is the paper's
 */
public record Size(double width, int classes) {

    private static final int FEWEST_UNITS = 4;

    public Size {
        checkWidth(width);
        if (classes < 1 || classes > 1000) {
            throw new IllegalArgumentException("The number of classes must be from 1 to 1000, not " + classes);
        }
    }

    public static void checkWidth(double width) {
        if (!(width > 0 && width <= 4)) {
            throw new IllegalArgumentException("The width must be above 0 and at most 4, not " + width);
        }
    }

    int of(int units) {
        return Math.max(FEWEST_UNITS, (int) Math.round(units * width));
    }
}
