package org.auscult.sound;

import org.auscult.base.Slugs;

/** How well the body can be heard in a recording, and what to do about it. Rows and results store these names. */
public enum Quality {
    OK("Good signal", "The signal is usable."),
    SILENT("Silent", "The recording is silent. Check that the stethoscope or microphone is on, and record again."),
    TOO_SHORT("Too short", "The recording is too short to interpret. Record for longer."),
    NOISY(
            "Only noise",
            "No chest can be heard, only noise or sound from the room. Hold the chest piece still in a quiet room, and record again."),
    SPEECH("Only speech", "Only speech can be heard. Ask everyone to be quiet, and record again."),
    CLIPPED("Clipped", "The recording is clipped: it was too loud. If you record again, lower the gain."),
    POOR_CONTACT(
            "Faint or noisy",
            "The sound is faint or partly covered by noise. If you record again, press the chest piece on bare skin and hold it still."),
    CRYING("Crying", "Crying covers some of the sound. If you can, record again when the child is calm or asleep."),
    HEART_SOUND(
            "Mostly heart sounds",
            "The heart is louder than the breathing. If this was meant as a heart recording, change its position."),
    UNMARKED_BEATS("The beats could not be marked", "The beats could not be marked, so there is no heart rate."),
    FEW_BEATS("Too few beats", "The beats could not be marked in so short a recording. Record for longer."),

    /** No longer given. Earlier releases stored it where the beats could not be marked. */
    NO_HEARTBEAT(UNMARKED_BEATS.label, UNMARKED_BEATS.advice);

    private final String label;
    private final String advice;

    Quality(String label, String advice) {
        this.label = label;
        this.advice = advice;
    }

    /** Whether no body can be heard, so that no model answers. Any other fault is only a doubt beside the result. */
    public boolean isDeclined() {
        return this == SILENT || this == TOO_SHORT || this == NOISY || this == SPEECH;
    }

    public boolean isDoubtful() {
        return this != OK && !isDeclined();
    }

    /** Whether recording again can help. A murmur that covers the beats would do so again. */
    public boolean suggestsRetake() {
        return this != OK && this != UNMARKED_BEATS && this != NO_HEARTBEAT;
    }

    /** The graver of the two verdicts, or this one if they are equally grave. */
    public Quality or(Quality other) {
        return this == OK || (other.isDeclined() && !isDeclined()) ? other : this;
    }

    public String slug() {
        return Slugs.of(this);
    }

    public String label() {
        return label;
    }

    public String advice() {
        return advice;
    }
}
