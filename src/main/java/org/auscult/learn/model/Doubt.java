package org.auscult.learn.model;

import org.auscult.sound.Quality;

/** Why a model abstains on a signal that passed the checks of quality. */
public enum Doubt {
    POOR_SIGNAL(Quality.NOISY.advice()),
    UNFAMILIAR("This sound is unlike the recordings that the model learned from. It may be speech, music, noise or"
            + " another kind of device."),
    DISAGREEMENT("The model's networks disagree about this recording."),
    NO_CLEAR_BEATS(
            "No clear heartbeats were heard. Hold the chest piece still on bare skin over the heart, in a quiet room, and record again.");

    private final String explanation;

    Doubt(String explanation) {
        this.explanation = explanation;
    }

    public String explanation() {
        return explanation;
    }
}
