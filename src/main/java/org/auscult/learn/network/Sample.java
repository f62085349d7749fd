package org.auscult.learn.network;

import org.auscult.sound.feature.FeatureMap;
import org.jspecify.annotations.Nullable;

/**
 * A training sample: the features of one segment, and its targets.
 *
 * @param answer 1 for each class that it has and 0 for the others
 * @param timedAnswer the same for each of its equal steps in time, if its labels have times
 */
public record Sample(FeatureMap input, float[] answer, float @Nullable [][] timedAnswer) {}
