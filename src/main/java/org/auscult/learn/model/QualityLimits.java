package org.auscult.learn.model;

import org.auscult.learn.output.HeardQuality;
import org.auscult.sound.Quality;

/**
 * Turns what a network says of a recording's quality into a verdict.
 *
 * @param doubtful the probability of a fault above which a result gets a doubt beside it
 * @param declined the probability of holding no body above which a recording is declined
 */
public record QualityLimits(double doubtful, double declined) {

    Quality doubtAbout(HeardQuality heard) {
        return heard.fault() > doubtful ? heard.doubt() : Quality.OK;
    }
}
