package org.auscult.learn.analysis;

import java.util.List;

/**
 * What a model listened to over time.
 *
 * @param step the seconds that each weight covers
 * @param weights from 0 to 1, the highest where the sound counted most for the result
 */
public record Focus(double step, List<Double> weights) {}
