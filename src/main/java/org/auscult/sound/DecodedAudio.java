package org.auscult.sound;

import java.util.List;

/**
 * The sound in a file.
 *
 * @param clippedShare the share of samples at a ceiling, measured before mixing and resampling smooth it away
 * @param warnings faults of the file that did not stop its decoding
 */
public record DecodedAudio(Sound sound, int originalRate, double clippedShare, List<String> warnings) {

    public DecodedAudio {
        warnings = List.copyOf(warnings);
    }
}
