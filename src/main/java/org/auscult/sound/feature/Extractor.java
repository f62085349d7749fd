package org.auscult.sound.feature;

import org.auscult.sound.Sound;

/** A feature with its settings fixed and its tables built. Threads may share one. */
public interface Extractor {

    /** The sound must have the rate of the settings. */
    FeatureMap extract(Sound sound);
}
