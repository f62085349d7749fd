package org.auscult.lab.comparison;

import java.io.Serializable;
import java.util.List;

/** The recordings of a check that are worth hearing again. */
public record CheckedCases(List<CheckedCase> errors, List<CheckedCase> unsure) implements Serializable {}
