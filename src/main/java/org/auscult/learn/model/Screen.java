package org.auscult.learn.model;

import java.util.Optional;
import org.auscult.learn.output.Heartbeats;
import org.auscult.learn.output.Marks;
import org.auscult.sound.Sound;
import org.auscult.sound.feature.Texture;
import org.jspecify.annotations.Nullable;

/**
 * The rules by which a model abstains.
 *
 * @param poorSignal positive for textures like those that the training data calls too poor; absent if it had none
 */
public record Screen(
        Familiarity familiarity,
        double furthestFamiliar,
        @Nullable Logistic poorSignal,
        double mostDisagreement) {

    public Optional<Doubt> doubtAbout(Sound sound, Opinion opinion) {
        Optional<Doubt> signal = ofSignal(sound, opinion.marks());
        return signal.or(
                () -> opinion.disagreement() > mostDisagreement ? Optional.of(Doubt.DISAGREEMENT) : Optional.empty());
    }

    /**
     * A texture is familiar only on the stethoscopes of the training data. Clear beats show a heart on any, and a model of
     * breaths leaves the signal to the quality check.
     */
    private Optional<Doubt> ofSignal(Sound sound, Marks marks) {
        Heartbeats beats = marks.beats();
        if (beats != null) {
            return beats.areAudible() ? Optional.empty() : Optional.of(Doubt.NO_CLEAR_BEATS);
        }
        return marks.breathing() != null ? Optional.empty() : ofTexture(Texture.of(sound));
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
