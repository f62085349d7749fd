package org.auscult.learn.model;

import java.util.Optional;
import org.auscult.learn.output.HeardQuality;
import org.auscult.learn.output.Heartbeats;
import org.auscult.learn.output.Marks;
import org.auscult.sound.Quality;
import org.auscult.sound.Sound;
import org.auscult.sound.feature.Texture;
import org.jspecify.annotations.Nullable;

/**
 * The rules by which a model doubts its answer, or a recording.
 *
 * @param poorSignal positive for textures like those that the training data calls too poor; absent if it had none
 * @param quality absent unless its networks learned to judge a recording's quality
 */
public record DoubtRules(
        TextureDistribution familiarity,
        double furthestFamiliar,
        @Nullable Logistic poorSignal,
        double mostDisagreement,
        @Nullable QualityLimits quality) {

    /** Three beats of a slow heart. */
    private static final double ENOUGH_SECONDS = 5;

    /** What the networks make of the recording. Clear beats show a body, whatever else is heard. */
    public Quality qualityOf(Marks marks) {
        HeardQuality heard = marks.quality();
        Heartbeats beats = marks.beats();
        boolean hasBeats = beats != null && beats.areAudible();
        // A heart without beats and with any fault is not heard at all, while a murmur that covers the beats is no
        // fault.
        if (quality != null
                && heard != null
                && !hasBeats
                && (beats == null ? heard.noBody() : heard.fault()) > quality.declined()) {
            return heard.cause();
        }
        if (beats != null && !hasBeats) {
            return beats.seconds() < ENOUGH_SECONDS ? Quality.FEW_BEATS : Quality.UNMARKED_BEATS;
        }
        return quality != null && heard != null ? quality.doubtAbout(heard) : Quality.OK;
    }

    /** A texture is familiar only on the stethoscopes of the training data, so a model that marks beats or breaths ignores it. */
    public Optional<Doubt> doubtAbout(Sound sound, Opinion opinion) {
        Optional<Doubt> signal = opinion.marks().quality() != null ? Optional.empty() : ofTexture(Texture.of(sound));
        return signal.or(
                () -> opinion.disagreement() > mostDisagreement ? Optional.of(Doubt.DISAGREEMENT) : Optional.empty());
    }

    private Optional<Doubt> ofTexture(double[] texture) {
        if (familiarity.distance(texture) > furthestFamiliar) {
            return Optional.of(Doubt.UNFAMILIAR);
        }
        return poorSignal != null && poorSignal.logit(familiarity.whitened(texture)) > 0
                ? Optional.of(Doubt.POOR_SIGNAL)
                : Optional.empty();
    }
}
