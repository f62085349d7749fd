package org.auscult.learn.model;

/** Why a model abstains on a signal that passed the checks of quality. */
public enum Doubt {
    POOR_SIGNAL("This sound is like those that the model could not judge in training."),
    UNFAMILIAR(
            "This sound is unlike the recordings that the model learned from. It may come from another kind of device."),
    DISAGREEMENT("The model's networks disagree about this recording."),
    NO_CLEAR_BEATS("This model found too few clear heartbeats to judge.");

    private final String explanation;

    Doubt(String explanation) {
        this.explanation = explanation;
    }

    public String explanation() {
        return explanation;
    }
}
