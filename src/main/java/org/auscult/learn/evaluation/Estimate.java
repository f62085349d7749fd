package org.auscult.learn.evaluation;

import java.util.Locale;

/** A figure with its 95% interval. */
public record Estimate(double value, double low, double high) {

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%.2f (%.2f-%.2f)", value, low, high);
    }
}
