package org.auscult.learn.model;

import java.util.Optional;
import org.auscult.sound.Sound;
import org.auscult.sound.feature.Texture;
import org.jspecify.annotations.Nullable;

/**
 * Decides when a model should not answer.
 *
 * @param poorSignal positive for textures like those that the training data calls too poor; absent if it had none
 */
public record Screen(
        Familiarity familiarity,
        double furthestFamiliar,
        @Nullable Logistic poorSignal,
        double mostDisagreement) {

    public Optional<Doubt> doubtAbout(Sound sound, Opinion opinion) {
        double[] texture = Texture.of(sound);
        if (familiarity.distance(texture) > furthestFamiliar) {
            return Optional.of(Doubt.UNFAMILIAR);
        }
        if (poorSignal != null && poorSignal.logit(familiarity.whitened(texture)) > 0) {
            return Optional.of(Doubt.POOR_SIGNAL);
        }
        return opinion.disagreement() > mostDisagreement ? Optional.of(Doubt.DISAGREEMENT) : Optional.empty();
    }
}
