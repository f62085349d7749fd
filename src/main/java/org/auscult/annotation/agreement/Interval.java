package org.auscult.annotation.agreement;

import java.io.Serializable;

/** A 95% confidence interval. */
public record Interval(double low, double high) implements Serializable {}
