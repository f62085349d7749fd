package org.auscult.learn.model;

import java.util.List;
import java.util.Map;

/**
 * An ensemble's logits for a sound, before calibration.
 *
 * @param members each one's logits for the whole sound
 * @param timeline their mean logits for each step of time
 * @param step the seconds that a step lasts
 */
public record Logits(Map<String, double[]> members, List<double[]> timeline, double step) {}
