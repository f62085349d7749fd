package org.auscult.sound.feature;

import org.auscult.sound.Sound;

/** Computes one feature with fixed settings. It is thread-safe. */
public interface Extractor {

    /** The sound must have the rate of the settings. */
    FeatureMap extract(Sound sound);
}
