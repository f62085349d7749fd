package org.auscult.learn.model;

import java.util.Optional;
import org.auscult.learn.output.Heartbeats;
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
        Heartbeats beats = opinion.marks().beats();
        // Clear beats show a heart on any stethoscope, while a texture is familiar only on those of the training data.
        Optional<Doubt> signal = beats == null ? ofTexture(Texture.of(sound)) : ofBeats(beats);
        return signal.or(
                () -> opinion.disagreement() > mostDisagreement ? Optional.of(Doubt.DISAGREEMENT) : Optional.empty());
    }

    private static Optional<Doubt> ofBeats(Heartbeats beats) {
        return beats.areAudible() ? Optional.empty() : Optional.of(Doubt.NO_CLEAR_BEATS);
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
