package org.auscult.learn.model;

import org.auscult.sound.SoundKind;

/** A model's own reason for caution, which stands beside its result. */
public enum Doubt {
    POOR_SIGNAL("This sound is like those that the model could not judge in training."),
    UNFAMILIAR(
            "This sound is unlike the recordings that the model learned from. It may come from another kind of device."),
    DISAGREEMENT("The model's networks disagree about this recording."),
    MAINS_HUM("The recording has mains hum, which this model can take for a finding.");

    private final String explanation;

    Doubt(String explanation) {
        this.explanation = explanation;
    }

    /** No network checks that a cough can be heard, so an unfamiliar texture stands for noise, music or speech there. */
    public boolean declines(SoundKind kind) {
        return this == UNFAMILIAR && kind == SoundKind.COUGH;
    }

    public String explanation() {
        return explanation;
    }
}
