package org.auscult.learn.recipe;

import org.auscult.sound.Sound;
import org.auscult.sound.feature.Extractor;
import org.auscult.sound.feature.Feature;
import org.auscult.sound.feature.FeatureMap;
import org.auscult.sound.feature.FeatureSettings;
import org.jspecify.annotations.Nullable;

/**
 * Feature extraction: how a segment of sound becomes a network's input.
 *
 * @param seconds the length of a segment
 * @param imageSide the side of the square that the feature is scaled to, or 0 to leave it as it is
 * @param keepsLevel true only where a paper is reproduced
 */
public record FrontEnd(
        Feature feature,
        FeatureSettings settings,
        double seconds,
        int imageSide,
        @Nullable Boolean keepsLevel) {

    /** Gain tells more of the stethoscope than of the patient, so every segment is brought to this level. */
    private static final double LEVEL = 0.1;

    public FrontEnd {
        if (!(seconds >= 1 && seconds <= 60)) {
            throw new IllegalArgumentException("A segment must last from 1 to 60 seconds, not " + seconds);
        }
        if (imageSide < 0 || imageSide > 1024) {
            throw new IllegalArgumentException("An image's side must be from 0 to 1024, not " + imageSide);
        }
    }

    public FrontEnd(Feature feature, FeatureSettings settings, double seconds, int imageSide) {
        this(feature, settings, seconds, imageSide, null);
    }

    /** As the papers have it, although the level tells of the device. */
    FrontEnd keepingLevel() {
        return new FrontEnd(feature, settings, seconds, imageSide, true);
    }

    public int rate() {
        return settings.rate();
    }

    public int segmentLength() {
        return (int) Math.round(seconds * rate());
    }

    public Extractor extractor() {
        Extractor plain = feature.extractor(settings);
        return segment -> {
            FeatureMap map = plain.extract(Boolean.TRUE.equals(keepsLevel) ? segment : segment.atLevel(LEVEL));
            return imageSide == 0 ? map : map.resized(imageSide);
        };
    }

    /** The feature of silence, which has the shape of every input. */
    public FeatureMap blank() {
        return extractor().extract(new Sound(new float[segmentLength()], rate()));
    }
}
