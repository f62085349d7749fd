package org.auscult.learn.output;

import java.util.List;

/**
 * An ensemble's answer for each step of a recording.
 *
 * @param logits by step and channel
 * @param probabilities by step and class, calibrated
 * @param step the seconds that a step lasts
 */
public record Frames(List<double[]> logits, List<double[]> probabilities, double step) {}
