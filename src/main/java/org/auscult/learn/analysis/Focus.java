package org.auscult.learn.analysis;

import java.util.List;

/**
 * How much each part of a recording counted for a model's result.
 *
 * @param step the seconds that each weight covers
 * @param weights from 0 to 1, the highest where the sound counted most for the result
 */
public record Focus(double step, List<Double> weights) {}
